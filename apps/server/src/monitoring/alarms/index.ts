import type { AlarmType } from '@atm-console/contract';
import type { DeviceServices } from '../../devices/management';
import { isoTime } from '../../platform/clock';
import type { Context } from '../../platform/context';
import { echo } from '../../platform/events';
import type { Feature } from '../../platform/feature';
import type { AlarmRegistry } from './registry';
import { activeAlarms } from './repository';
import { createReviewScheduler } from './review-scheduler';
import { alarmRoutes } from './routes';
import { RECOVERY_MS } from './silence';
import { alarmsSubscriber } from './subscriber';
import { windowRoutes } from './window-routes';
import { moveTargets } from './windows';
import { createAlarmWriter, type AlarmWriter } from './writer';

export type { Condition } from './conditions/condition';
export type { PortFacts, PortMap } from './conditions/port-map';
export {
  createAlarmRegistry,
  type AlarmRegistry,
  type AlarmRule,
  type ConditionSource,
  type PortDetails,
} from './registry';
export type { AlarmEntryRow, AlarmRow } from './schema';
export type { Transition } from './writer';

export interface Alarms extends Feature, Pick<AlarmWriter, 'onTransition'> {
  /** The types of alarm that an operator's test raises. */
  testTypes(): readonly AlarmType[];
}

export function createAlarms(
  context: Context,
  { recorder, poller, devices }: DeviceServices,
  registry: AlarmRegistry,
): Alarms {
  const writer = createAlarmWriter(context, registry);
  const reviews = createReviewScheduler(context, writer);

  recorder.subscribe(
    alarmsSubscriber(registry, writer, (deviceId, until) => {
      // Poll before the folded alarms unfold, however long the poll interval is.
      poller.watch(deviceId, RECOVERY_MS / 2);
      reviews.wakeBy(until);
    }),
    'alarms',
  );
  // Clear a removed device's alarms, so that their recipients do not think they are still active.
  devices.beforeRemoval(async (db, { id }) => {
    const cleared_at = isoTime(context.clock.now());
    const alarms = await activeAlarms(db).where('device_id', '=', id).execute();
    await writer.commit(
      db,
      alarms.map((before) => ({ before, after: { ...before, cleared_at } })),
    );
  });
  devices.onPortsMapped(moveTargets);
  // A change can name a connection without touching its device, and alarms show those names.
  echo(context.events, ['changes'], 'alarms');

  return {
    onTransition: (listener) => writer.onTransition(listener),
    testTypes: () => registry.combined().testTypes,
    routes(route) {
      alarmRoutes(route, context, registry.combined(), writer, reviews);
      windowRoutes(route, context, reviews);
    },
    work: () => reviews.start(),
    stop: () => reviews.stop(),
  };
}
