import type { Draft } from './draft';

/** Keeps a draft through a reload or a visit to another page, for as long as the tab is open. */
export function draftStorage(name: string) {
  const key = `connection-draft ${name}`;
  // A browser may refuse storage altogether, and the wizard works without it.
  const attempt = <Result>(action: () => Result) => {
    try {
      return action();
    } catch {
      return undefined;
    }
  };
  return {
    load: () => attempt(() => JSON.parse(sessionStorage.getItem(key) ?? '') as Partial<Draft>),
    save: (draft: Draft) => attempt(() => sessionStorage.setItem(key, JSON.stringify(draft))),
    clear: () => attempt(() => sessionStorage.removeItem(key)),
  };
}
