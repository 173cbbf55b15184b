import { isoTime } from '../clock';
import type { Context } from '../context';
import { echo } from '../events';
import type { Feature } from '../feature';
import type { Services } from '../services';
import { createLedger, type Ledger } from './ledger';
import { activeAlarms } from './repository';
import { alarmRoutes } from './routes';
import { RECOVERY_MS } from './silence';
import { alarmsSubscriber } from './subscriber';
import { createTimekeeper } from './timekeeper';
import { windowRoutes } from './window-routes';

export type { Transition } from './ledger';

export interface Alarms extends Feature, Pick<Ledger, 'onTransition'> {}

export function createAlarms(context: Context, { recorder, poller, devices }: Services): Alarms {
  const ledger = createLedger(context);
  const timekeeper = createTimekeeper(context, ledger);

  recorder.subscribe(
    alarmsSubscriber(ledger, (deviceId, until) => {
      // What unfolds must have been read again first, however rare the polls are.
      poller.watch(deviceId, RECOVERY_MS / 2);
      timekeeper.wakeBy(until);
    }),
  );
  // Whoever was told of a removed device's alarms would otherwise take them to be active for ever.
  devices.beforeRemoval(async (db, { id }) => {
    const cleared_at = isoTime(context.clock.now());
    const alarms = await activeAlarms(db).where('device_id', '=', id).execute();
    await ledger.commit(
      db,
      alarms.map((before) => ({ before, after: { ...before, cleared_at } })),
    );
  });
  // A change can name a connection without touching its device, and alarms show those names.
  echo(context.events, ['changes'], 'alarms');

  return {
    onTransition: (listener) => ledger.onTransition(listener),
    routes(route) {
      alarmRoutes(route, context, ledger, timekeeper);
      windowRoutes(route, context, timekeeper);
    },
    work: () => timekeeper.start(),
    stop: () => timekeeper.stop(),
  };
}
