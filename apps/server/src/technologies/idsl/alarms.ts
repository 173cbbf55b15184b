import type { AlarmType } from '@atm-console/contract';
import type { Row, ValuesOf } from '@atm-console/mib';
import type {
  AlarmRule,
  Condition,
  ConditionSource,
  PortDetails,
  PortMap,
} from '../../monitoring/alarms';
import { diagnosticsIn } from './lines/rows';
import { THRESHOLD_ALARMS } from './lines/thresholds';

type IdslAlarm = Extract<AlarmType, `idsl-${string}`>;

const LOSS_OF_SIGNAL = {
  column: 'avIdslAlarmLOS',
  type: 'idsl-los',
  severity: 'major',
  detail: 'No signal comes in. Check the pair, its repeaters and the customer’s modem.',
} as const;

const COUNTS = {
  es: { severity: 'warning', words: 'errored seconds' },
  ses: { severity: 'minor', words: 'severely errored seconds' },
} as const;
const PERIODS = { hour: 'This hour’s', day: 'Today’s' };

const THRESHOLDS = THRESHOLD_ALARMS.map(({ alarm, column, count, period, direction }) => ({
  column,
  type: `idsl-${alarm}` as const,
  severity: COUNTS[count].severity,
  detail: `${PERIODS[period]} ${COUNTS[count].words} towards the ${direction} have reached the threshold.`,
}));

function lineFaults(
  ports: PortMap,
  rows: readonly Row<ValuesOf<'avIdslAlarmTable'>>[],
): Condition<IdslAlarm>[] {
  return rows.flatMap(({ values }) => {
    const port = ports.byIfIndex(values.ifIndex);
    return [LOSS_OF_SIGNAL, ...THRESHOLDS]
      .filter(({ column }) => values[column] === 'active' && !ports.isDisabled(port))
      .map(({ type, severity, detail }) => ({ ...ports.about(port), type, severity, detail }));
  });
}

const EFFECTS = {
  loopback: 'loops the line back, so it carries no traffic',
  'corrupt-crc': 'corrupts the CRC, so errors are counted',
};

function diagnosticsRunning(
  ports: PortMap,
  rows: readonly Row<ValuesOf<'avIdslStatusTable'>>[],
): Condition<IdslAlarm>[] {
  return rows.flatMap(({ values: { ifIndex, avIdslDiagCode, avIdslDiagCodeNodeId = 0 } }) => {
    const port = ports.byIfIndex(ifIndex);
    if (ports.isDisabled(port)) return [];
    return diagnosticsIn(Number(avIdslDiagCode)).map((kind) => ({
      ...ports.about(port),
      type: `idsl-${kind}` as const,
      severity: 'warning',
      detail: `Node ${avIdslDiagCodeNodeId} ${EFFECTS[kind]}. End the test when it is no longer needed.`,
    }));
  });
}

const THRESHOLD_RULE: AlarmRule = {
  evidence: ['avIdslAlarmTable'],
  explainedBy: ['port-down', 'idsl-corrupt-crc'],
};

export const IDSL_CONDITIONS: ConditionSource<IdslAlarm> = {
  rules: {
    'idsl-los': { evidence: ['avIdslAlarmTable'], explains: ['port-down'] },
    'idsl-es-hourly-network': THRESHOLD_RULE,
    'idsl-es-hourly-customer': THRESHOLD_RULE,
    'idsl-es-daily-network': THRESHOLD_RULE,
    'idsl-es-daily-customer': THRESHOLD_RULE,
    'idsl-ses-hourly-network': THRESHOLD_RULE,
    'idsl-ses-hourly-customer': THRESHOLD_RULE,
    'idsl-ses-daily-network': THRESHOLD_RULE,
    'idsl-ses-daily-customer': THRESHOLD_RULE,
    'idsl-loopback': {
      evidence: ['avIdslStatusTable'],
      explains: ['pvc-down', 'soft-pvc-failing'],
      isTest: true,
    },
    'idsl-corrupt-crc': { evidence: ['avIdslStatusTable'], isTest: true },
  },
  watches: [
    { table: 'avIdslAlarmTable' },
    { table: 'avIdslStatusTable', columns: ['avIdslDiagCode', 'avIdslDiagCodeNodeId'] },
  ],
  find: async (update, ports) => [
    ...lineFaults(ports, await update.rows('avIdslAlarmTable')),
    ...diagnosticsRunning(ports, await update.rows('avIdslStatusTable')),
  ],
};

export const IDSL_PORTS: PortDetails = {
  // A line serves one customer, however many circuits it carries.
  severities: { idsl: 'major' },
  circuitIds: {
    table: 'avIdslConfigTable',
    async read(snapshot) {
      const lines = await snapshot.rows('avIdslConfigTable');
      return lines.map(({ values }) => [
        values.ifIndex,
        values.avIdslCircuitIdentifier?.toString(),
      ]);
    },
  },
};
