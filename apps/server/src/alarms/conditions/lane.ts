import type { Update, Watch } from '../../polling/model';
import type { Condition } from './condition';
import type { PortMap } from './port-map';

export const LANE_WATCHES: readonly Watch[] = [];

export const LANE_EVIDENCE = { 'lane-server-down': [] } as const;

export function laneFaults(_update: Update, _ports: PortMap): Promise<Condition[]> {
  return Promise.resolve([]);
}
