import type { Update, Watch } from '../../polling/model';
import type { Condition } from './condition';
import type { PortMap } from './port-map';

export const PNNI_WATCHES: readonly Watch[] = [];

export const PNNI_EVIDENCE = {
  'pnni-link': [],
  'pnni-neighbour': [],
  'pnni-overload': [],
  'pnni-duplicate-node': [],
} as const;

export function pnniFaults(_update: Update, _ports: PortMap): Promise<Condition[]> {
  return Promise.resolve([]);
}
