import type { ChannelTarget } from '@atm-console/contract';

const MASK = '/…';

/** Most services put a webhook's secret into its path or its query. */
export function masked(target: ChannelTarget): ChannelTarget {
  if (target.kind !== 'webhook') return target;
  const { origin, href } = new URL(target.url);
  return href === `${origin}/` ? target : { ...target, url: origin + MASK };
}

/** Also true of a masked URL that was partly edited. */
export const isMasked = (url: string): boolean => url.includes('…');
