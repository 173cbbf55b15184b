import type { PvcPath } from '@atm-console/contract';

export type PathValues = {
  /** The key of the proposal that the operator picked, if any. */
  chosen: string;
  /** Ids of trunks and nodes. */
  avoid: string[];
};

export const ANY_PATH: PathValues = { chosen: '', avoid: [] };

export const trunkIdsOf = ({ trunks }: PvcPath) => trunks.map(({ id }) => id);

export const keyOf = (path: PvcPath) => trunkIdsOf(path).join();

/** The best proposal stands in for a choice that is no longer among them. */
export function chosenPath(
  { chosen }: PathValues,
  proposals: readonly PvcPath[] = [],
): PvcPath | undefined {
  return proposals.find((path) => keyOf(path) === chosen) ?? proposals[0];
}

export function switchesOn({ trunks }: PvcPath): string[] {
  return trunks.slice(1).map(({ exit }) => exit.deviceName);
}
