import type { TableName } from '@atm-console/mib';
import type { Watch } from '../../devices/polling';

/** The tables of current state, which every status poll reads. */
export const STATUS_TABLES = [
  'lecsConfTable',
  'lesConfTable',
  'busConfTable',
  'lesBusTable',
  'lesLecTable',
  'lecStatusTable',
  'lecsErrCtlTable',
  'lesErrCtlTable',
  'busErrCtlTable',
] as const;

export const COUNTER_TABLES = [
  'lecsStatsTable',
  'lesStatTable',
  'busStatTable',
  'busLecStatTable',
] as const;

const LOG_TABLES = ['lecsErrLogTable', 'lesErrLogTable', 'busErrLogTable'] as const;
export const DESTINATION_TABLES = ['lesLeArpMacTable', 'lecMacAddressTable', 'leArpTable'] as const;

export const RULE_TABLES = [
  'elanLecAtmAddrTable',
  'elanLecMacAddrTable',
  'elanLecRdTable',
  'elanLecPktSizeTable',
  'elanLecNameTable',
] as const;

/** The tables by which a LECS assigns clients to ELANs. */
export const DIRECTORY_TABLES = [
  'elanConfTable',
  'elanLesTable',
  'elanPolicyTable',
  'lecsElanTable',
  'lecsTlvTable',
  ...RULE_TABLES,
] as const;

export const LANE_TABLES = [
  ...STATUS_TABLES,
  ...COUNTER_TABLES,
  ...LOG_TABLES,
  ...DESTINATION_TABLES,
  ...DIRECTORY_TABLES,
  'lesConfGroup',
  'busConfGroup',
  'lesVccTable',
  'busVccTable',
  'busLecTable',
  'lesLeArpRdTable',
  'lecConfigTable',
  'lecRouteDescrTable',
] as const satisfies readonly TableName[];
export type LaneTable = (typeof LANE_TABLES)[number];

/** These tables can be long, and nothing urgent depends on them. */
const OCCASIONAL_MS = 60_000;

export const WATCHES: readonly Watch[] = [
  ...[...STATUS_TABLES, ...COUNTER_TABLES, ...LOG_TABLES].map((table) => ({ table })),
  ...[...DESTINATION_TABLES, ...DIRECTORY_TABLES].map((table) => ({
    table,
    everyMs: OCCASIONAL_MS,
  })),
];
