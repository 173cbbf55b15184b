import {
  CONNECTION_STATES,
  SEVERITIES,
  type ChangeState,
  type Delivery,
  type Device,
  type TrapCounts,
} from '@atm-console/contract';
import { sql } from 'kysely';
import type { Agents, DeviceRow } from '../../devices/registry';
import { ageOf } from '../../platform/clock';
import type { Context } from '../../platform/context';
import type { Db } from '../../platform/store';
import { standingJump } from '../clock-notice';

type MetricSample = readonly [labels: Record<string, string>, value: number];

/**
 * A metric and its current samples. By Prometheus's convention, a name ending in "_total" is a
 * counter.
 */
export interface Metric {
  readonly name: string;
  readonly help: string;
  readonly samples: readonly MetricSample[];
}

const DEVICE_STATES: Device['state'][] = ['pending', 'reachable', 'unreachable'];
const CHANGE_STATES: ChangeState[] = ['running', 'applied', 'rolled-back', 'needs-attention'];
const DELIVERY_STATES: Delivery['state'][] = ['pending', 'sent', 'failed'];

const metric = (name: string, help: string, samples: readonly MetricSample[]): Metric => ({
  name,
  help,
  samples,
});

export async function storeMetrics(db: Db): Promise<Metric[]> {
  const { waiting } = await db
    .selectFrom('notification_outbox')
    .select(({ fn }) => fn.countAll().as('waiting'))
    .executeTakeFirstOrThrow();
  return [
    metric('devices', 'Devices by state.', await byState(db, 'devices', DEVICE_STATES)),
    metric(
      'connections',
      'Connections by state, as last read.',
      await byState(db, 'connections', CONNECTION_STATES),
    ),
    metric('changes', 'Changes by state.', await byState(db, 'changes', CHANGE_STATES)),
    metric(
      'alarms',
      'Active alarms. Silenced is shelved, in maintenance or folded.',
      await activeAlarms(db),
    ),
    metric(
      'notification_messages',
      'Messages of the last 30 days by state.',
      await byState(db, 'notification_deliveries', DELIVERY_STATES),
    ),
    metric('notification_events_waiting', 'Alarm events that are not yet in a message.', [
      [{}, Number(waiting)],
    ]),
  ];
}

/** Every state is there even at 0, so that a rule or a graph need not allow for its absence. */
async function byState(
  db: Db,
  table: 'devices' | 'connections' | 'changes' | 'notification_deliveries',
  states: readonly string[],
): Promise<MetricSample[]> {
  const rows = await db
    .selectFrom(table)
    .select(({ fn }) => ['state', fn.countAll().as('total')])
    .groupBy('state')
    .execute();
  return states.map((state) => [
    { state },
    Number(rows.find((row) => row.state === state)?.total ?? 0),
  ]);
}

async function activeAlarms(db: Db): Promise<MetricSample[]> {
  const isSilenced = sql<string>`case when coalesce(shelved_until, window_id, cause_id) is null then 'false' else 'true' end`;
  const rows = await db
    .selectFrom('alarms')
    .select(({ fn }) => ['severity', isSilenced.as('silenced'), fn.countAll().as('total')])
    .where('cleared_at', 'is', null)
    .groupBy(['severity', 'silenced'])
    .execute();
  return SEVERITIES.flatMap((severity) =>
    ['false', 'true'].map((silenced): MetricSample => {
      const row = rows.find((found) => found.severity === severity && found.silenced === silenced);
      return [{ severity, silenced }, Number(row?.total ?? 0)];
    }),
  );
}

export function clockMetric(context: Context): Metric {
  const help = 'How far the host’s clock lately jumped, if no device bears that out. Else 0.';
  return metric('clock_jump_seconds', help, [[{}, standingJump(context)?.seconds ?? 0]]);
}

export async function deviceMetrics({ db, clock }: Context, agents: Agents): Promise<Metric[]> {
  const devices = await db.selectFrom('devices').selectAll().orderBy('name').execute();
  const each = (valueOf: (device: DeviceRow) => number | undefined) =>
    devices.flatMap((device): MetricSample[] => {
      const value = valueOf(device);
      return value === undefined ? [] : [[{ device: device.name }, value]];
    });
  const pollAgeOf = ({ polled_at }: DeviceRow) =>
    polled_at === null ? undefined : ageOf(Date.parse(polled_at), clock.now()) / 1000;

  const statisticsOf = (device: DeviceRow) => agents.client(device).learnt().statistics;

  return [
    metric(
      'device_up',
      '1 if the device answered its last poll.',
      each(({ state }) => Number(state === 'reachable')),
    ),
    metric('device_poll_age_seconds', 'Time since the last complete poll.', each(pollAgeOf)),
    metric(
      'snmp_requests_total',
      'SNMP requests sent.',
      each((device) => statisticsOf(device).requests),
    ),
    metric(
      'snmp_timeouts_total',
      'SNMP requests that got no reply in time.',
      each((device) => statisticsOf(device).timeouts),
    ),
    metric(
      'snmp_dropped_replies_total',
      'Replies that were damaged, late, repeated or from elsewhere.',
      each((device) => statisticsOf(device).dropped),
    ),
  ];
}

export function trapMetrics({ received, stored, ...dropped }: TrapCounts): Metric[] {
  const reasons = Object.entries(dropped).map(([name, count]): MetricSample => {
    return [{ reason: name.replace(/[A-Z]/g, '-$&').toLowerCase() }, count];
  });
  return [
    metric('traps_received_total', 'Datagrams read from the trap port.', [[{}, received]]),
    metric('traps_stored_total', 'Traps and informs written to the event log.', [[{}, stored]]),
    metric('traps_dropped_total', 'Datagrams that are not in the event log.', reasons),
  ];
}
