import type { QueryOf } from '@atm-console/contract';
import { useApi } from '../../api';

export type Concern = NonNullable<QueryOf<'GET /devices'>['concern']>;

/** After a power cut, every switch is starting at once. */
const MOST_LISTED = 5;

/** The first few devices that have this concern, and how many there are. */
export function useDevicesWith(concern: Concern) {
  return useApi('GET /devices', { query: { concern, limit: MOST_LISTED } });
}

/** Whether no device is starting or replaced. False until that is known. */
export function useAreAllBelieved(): boolean {
  const reads = [useDevicesWith('starting'), useDevicesWith('replaced')];
  return reads.every(({ data }) => data?.total === 0);
}
