import {
  CONNECTION_STATES,
  SEVERITIES,
  type ChangeState,
  type Delivery,
  type Device,
  type TrapCounts,
} from '@atm-console/contract';
import { sql } from 'kysely';
import { ageOf } from '../clock';
import type { Context } from '../context';
import type { Agents } from '../devices/agents';
import { standingJump } from '../eras/notice';
import type { Db } from '../store/schema';
import type { DeviceRow } from '../store/schema/devices';

type Sample = readonly [labels: Record<string, string>, value: number];

/** A metric as it stands now. As Prometheus has it, a name that ends in "_total" is a counter. */
export interface Figure {
  readonly name: string;
  readonly help: string;
  readonly samples: readonly Sample[];
}

const DEVICE_STATES: Device['state'][] = ['pending', 'reachable', 'unreachable'];
const CHANGE_STATES: ChangeState[] = ['running', 'applied', 'rolled-back', 'needs-attention'];
const DELIVERY_STATES: Delivery['state'][] = ['pending', 'sent', 'failed'];

const figure = (name: string, help: string, samples: readonly Sample[]): Figure => ({
  name,
  help,
  samples,
});

export async function storeFigures(db: Db): Promise<Figure[]> {
  const { waiting } = await db
    .selectFrom('notification_outbox')
    .select(({ fn }) => fn.countAll().as('waiting'))
    .executeTakeFirstOrThrow();
  return [
    figure('devices', 'Devices by state.', await byState(db, 'devices', DEVICE_STATES)),
    figure(
      'connections',
      'Connections by state, as last read.',
      await byState(db, 'connections', CONNECTION_STATES),
    ),
    figure('changes', 'Changes by state.', await byState(db, 'changes', CHANGE_STATES)),
    figure(
      'alarms',
      'Active alarms. Silenced is shelved, in maintenance or folded.',
      await activeAlarms(db),
    ),
    figure(
      'notification_messages',
      'Messages of the last 30 days by state.',
      await byState(db, 'notification_deliveries', DELIVERY_STATES),
    ),
    figure('notification_events_waiting', 'Alarm events that are not yet in a message.', [
      [{}, Number(waiting)],
    ]),
  ];
}

/** Every state is there even at 0, so that a rule or a graph need not allow for its absence. */
async function byState(
  db: Db,
  table: 'devices' | 'connections' | 'changes' | 'notification_deliveries',
  states: readonly string[],
): Promise<Sample[]> {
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

async function activeAlarms(db: Db): Promise<Sample[]> {
  const isSilenced = sql<string>`case when coalesce(shelved_until, window_id, cause_id) is null then 'false' else 'true' end`;
  const rows = await db
    .selectFrom('alarms')
    .select(({ fn }) => ['severity', isSilenced.as('silenced'), fn.countAll().as('total')])
    .where('cleared_at', 'is', null)
    .groupBy(['severity', 'silenced'])
    .execute();
  return SEVERITIES.flatMap((severity) =>
    ['false', 'true'].map((silenced): Sample => {
      const row = rows.find((found) => found.severity === severity && found.silenced === silenced);
      return [{ severity, silenced }, Number(row?.total ?? 0)];
    }),
  );
}

export function clockFigure(context: Context): Figure {
  const help = 'How far the host’s clock lately jumped, if no device bears that out. Else 0.';
  return figure('clock_jump_seconds', help, [[{}, standingJump(context)?.seconds ?? 0]]);
}

export async function deviceFigures({ db, clock }: Context, agents: Agents): Promise<Figure[]> {
  const devices = await db.selectFrom('devices').selectAll().orderBy('name').execute();
  const each = (valueOf: (device: DeviceRow) => number | undefined) =>
    devices.flatMap((device): Sample[] => {
      const value = valueOf(device);
      return value === undefined ? [] : [[{ device: device.name }, value]];
    });
  const pollAgeOf = ({ polled_at }: DeviceRow) =>
    polled_at === null ? undefined : ageOf(Date.parse(polled_at), clock.now()) / 1000;

  const statisticsOf = (device: DeviceRow) => agents.client(device).learnt().statistics;

  return [
    figure(
      'device_up',
      '1 if the device answered its last poll.',
      each(({ state }) => Number(state === 'reachable')),
    ),
    figure('device_poll_age_seconds', 'Time since the last complete poll.', each(pollAgeOf)),
    figure(
      'snmp_requests_total',
      'SNMP requests sent.',
      each((device) => statisticsOf(device).requests),
    ),
    figure(
      'snmp_timeouts_total',
      'SNMP requests that got no reply in time.',
      each((device) => statisticsOf(device).timeouts),
    ),
    figure(
      'snmp_dropped_replies_total',
      'Replies that were damaged, late, repeated or from elsewhere.',
      each((device) => statisticsOf(device).dropped),
    ),
  ];
}

export function trapFigures({ received, stored, ...dropped }: TrapCounts): Figure[] {
  const reasons = Object.entries(dropped).map(([name, count]): Sample => {
    return [{ reason: name.replace(/[A-Z]/g, '-$&').toLowerCase() }, count];
  });
  return [
    figure('traps_received_total', 'Datagrams read from the trap port.', [[{}, received]]),
    figure('traps_stored_total', 'Traps and informs written to the event log.', [[{}, stored]]),
    figure('traps_dropped_total', 'Datagrams that are not in the event log.', reasons),
  ];
}
