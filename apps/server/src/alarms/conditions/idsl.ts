import type { Row, ValuesOf } from '@atm-console/mib';
import type { Condition } from './condition';
import type { PortMap } from './port-map';

const LOSS_OF_SIGNAL = {
  column: 'avIdslAlarmLOS',
  type: 'idsl-los',
  severity: 'major',
  detail: 'No signal comes in. Check the pair, its repeaters and the customer’s modem.',
} as const;

const COUNTS = [
  { arc: 'ES', count: 'es', severity: 'warning', words: 'errored seconds' },
  { arc: 'SES', count: 'ses', severity: 'minor', words: 'severely errored seconds' },
] as const;
const PERIODS = [
  { arc: 'Hourly', period: 'hourly', words: 'This hour’s' },
  { arc: 'Daily', period: 'daily', words: 'Today’s' },
] as const;
const DIRECTIONS = [
  { arc: 'Net', direction: 'network' },
  { arc: 'Cust', direction: 'customer' },
] as const;

const THRESHOLDS = COUNTS.flatMap((count) =>
  PERIODS.flatMap((period) =>
    DIRECTIONS.map(({ arc, direction }) => ({
      column: `avIdslAlarm${count.arc}${period.arc}${arc}` as const,
      type: `idsl-${count.count}-${period.period}-${direction}` as const,
      severity: count.severity,
      detail: `${period.words} ${count.words} towards the ${direction} have reached the threshold.`,
    })),
  ),
);

export const THRESHOLD_TYPES = THRESHOLDS.map(({ type }) => type);

export function lineFaults(
  ports: PortMap,
  rows: readonly Row<ValuesOf<'avIdslAlarmTable'>>[],
): Condition[] {
  return rows.flatMap(({ values }) => {
    const port = ports.byIfIndex(values.ifIndex);
    return [LOSS_OF_SIGNAL, ...THRESHOLDS]
      .filter(({ column }) => values[column] === 'active' && !ports.isDisabled(port))
      .map(({ type, severity, detail }) => ({ ...ports.about(port), type, severity, detail }));
  });
}

/** The bits of avIdslDiagCode that go on harming the service until they are turned off. */
const DIAGNOSTICS = [
  { bit: 2, type: 'idsl-loopback', effect: 'loops the line back, so it carries no traffic' },
  { bit: 4, type: 'idsl-corrupt-crc', effect: 'corrupts the CRC, so errors are counted' },
] as const;

export function diagnosticsRunning(
  ports: PortMap,
  rows: readonly Row<ValuesOf<'avIdslStatusTable'>>[],
): Condition[] {
  return rows.flatMap(({ values: { ifIndex, avIdslDiagCode, avIdslDiagCodeNodeId = 0 } }) => {
    const port = ports.byIfIndex(ifIndex);
    return DIAGNOSTICS.filter(
      ({ bit }) => Number(avIdslDiagCode) & bit && !ports.isDisabled(port),
    ).map(({ type, effect }) => ({
      ...ports.about(port),
      type,
      severity: 'warning',
      detail: `Node ${avIdslDiagCodeNodeId} ${effect}. End the test when it is no longer needed.`,
    }));
  });
}
