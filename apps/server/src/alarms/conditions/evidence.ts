import type { AlarmType } from '@atm-console/contract';
import type { TableName } from '@atm-console/mib';
import { DIALECTS } from '../../inventory/dialects';
import { PNNI_EVIDENCE } from './pnni';
import { LANE_EVIDENCE } from './lane';

const tablesOf = (parts: readonly ({ table: TableName } | undefined)[]) => [
  ...new Set(parts.flatMap((part) => part?.table ?? [])),
];

const dialects = Object.values(DIALECTS);
const LINKS = dialects.flatMap(({ links }) => Object.values(links));
const CROSS_CONNECTS = dialects.flatMap(({ crossConnects }) => Object.values(crossConnects));
const SOFT_PVCS = dialects.flatMap(({ softPvcs }) => (softPvcs ? Object.values(softPvcs) : []));

const IDSL_ALARMS = ['avIdslAlarmTable'] as const;

/**
 * The tables that tell whether each type of alarm holds. While one of them cannot be read to the
 * end, the alarm is stale and does not clear.
 */
export const EVIDENCE: Record<AlarmType, readonly TableName[]> = {
  'device-unreachable': [],
  'device-replaced': [],
  'configuration-lost': tablesOf([...LINKS, ...CROSS_CONNECTS, ...SOFT_PVCS]),
  'change-needs-attention': [],
  'port-down': ['ifTable', 'xylnatmInterfaceConfTable'],
  'ds3-plcp': ['atmInterfaceDs3PlcpTable'],
  'tc-sublayer': ['atmInterfaceTCTable'],
  'pvc-down': tablesOf([...LINKS, ...CROSS_CONNECTS]),
  'soft-pvc-failing': tablesOf(SOFT_PVCS),
  'connection-missing': tablesOf([...LINKS, ...CROSS_CONNECTS, ...SOFT_PVCS]),
  ...PNNI_EVIDENCE,
  ...LANE_EVIDENCE,
  'idsl-los': IDSL_ALARMS,
  'idsl-es-hourly-network': IDSL_ALARMS,
  'idsl-es-hourly-customer': IDSL_ALARMS,
  'idsl-es-daily-network': IDSL_ALARMS,
  'idsl-es-daily-customer': IDSL_ALARMS,
  'idsl-ses-hourly-network': IDSL_ALARMS,
  'idsl-ses-hourly-customer': IDSL_ALARMS,
  'idsl-ses-daily-network': IDSL_ALARMS,
  'idsl-ses-daily-customer': IDSL_ALARMS,
  'idsl-loopback': ['avIdslStatusTable'],
  'idsl-corrupt-crc': ['avIdslStatusTable'],
};
