import type { TableName } from '@atm-console/mib';
import { DIALECTS } from '../../inventory/dialects';
import type { AlarmRule } from '../registry';

const tablesOf = (parts: readonly ({ table: TableName } | undefined)[]) => [
  ...new Set(parts.flatMap((part) => part?.table ?? [])),
];

const dialects = Object.values(DIALECTS);
const LINKS = dialects.flatMap(({ links }) => Object.values(links));
const CROSS_CONNECTS = dialects.flatMap(({ crossConnects }) => Object.values(crossConnects));
const SOFT_PVCS = dialects.flatMap(({ softPvcs }) => (softPvcs ? Object.values(softPvcs) : []));

/** The tables that hold a device's circuits. */
export const CIRCUIT_TABLES = tablesOf([...LINKS, ...CROSS_CONNECTS, ...SOFT_PVCS]);

/** The alarms that any device can have, whatever its technologies. */
export const COMMON_RULES = {
  'device-unreachable': { evidence: [] },
  'device-replaced': { evidence: [] },
  'configuration-lost': { evidence: CIRCUIT_TABLES, explains: ['soft-pvc-failing'] },
  'change-needs-attention': { evidence: [] },
  'port-down': { evidence: ['ifTable'], explains: ['pvc-down', 'soft-pvc-failing'] },
  'pvc-down': { evidence: tablesOf([...LINKS, ...CROSS_CONNECTS]) },
  'soft-pvc-failing': { evidence: tablesOf(SOFT_PVCS) },
  'connection-missing': { evidence: CIRCUIT_TABLES },
} satisfies Record<string, AlarmRule>;
