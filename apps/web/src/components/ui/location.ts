import { useLocation, useParams, useRouter } from '@tanstack/react-router';
import { useEffect, useEffectEvent } from 'react';

/** The query of the URL. Every value is a string. */
export type UrlState = Partial<Record<string, string>>;

/** A `$name` in the page's path, or "" if the path has none. */
export function usePathParam(name: string): string {
  const params: UrlState = useParams({ strict: false });
  return params[name] ?? '';
}

/**
 * State that lives in the URL's query. An update is merged in, where undefined or "" removes a
 * value, and adds nothing to the browser's history.
 */
export function useUrlState(): [UrlState, (changes: UrlState) => Promise<void>] {
  const router = useRouter();
  const state = useLocation({ select: ({ search }) => search as UrlState });
  const update = (changes: UrlState) =>
    router.navigate({
      to: '.',
      search: (current: UrlState) => ({ ...current, ...changes }),
      replace: true,
      resetScroll: false,
    });
  return [state, update];
}

/** Calls `open` once for a link with this flag in its query, such as "/devices?add=true". */
export function useOpeningLink(flag: string, isOffered: boolean, open: () => void): void {
  const [url, updateUrl] = useUrlState();
  const follow = useEffectEvent(() => void updateUrl({ [flag]: undefined }).then(open));
  const isAsked = Boolean(url[flag]) && isOffered;
  useEffect(() => {
    if (isAsked) follow();
  }, [isAsked]);
}

/** Goes to a page of the app: `go(paths.device(id))`. */
export function useGo(): (href: string, options?: { replace: boolean }) => void {
  const router = useRouter();
  return (href, options) => void router.navigate({ href, replace: options?.replace });
}
