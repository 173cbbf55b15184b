import type { Context } from '../context';
import type { Feature } from '../feature';
import type { Services } from '../services';
import { createLedger, type Ledger } from './ledger';
import { alarmRoutes } from './routes';
import { RECOVERY_MS } from './silence';
import { alarmsSubscriber } from './subscriber';
import { createTimekeeper } from './timekeeper';
import { windowRoutes } from './window-routes';

export type { Transition } from './ledger';

export interface Alarms extends Feature, Pick<Ledger, 'onTransition'> {}

export function createAlarms(context: Context, { recorder, poller }: Services): Alarms {
  const { events } = context;
  const ledger = createLedger(context);
  const timekeeper = createTimekeeper(context, ledger);

  recorder.subscribe(
    alarmsSubscriber(ledger, (deviceId, until) => {
      // What unfolds must have been read again first, however rare the polls are.
      poller.watch(deviceId, RECOVERY_MS / 2);
      timekeeper.wakeBy(until);
    }),
  );
  // A change can name a connection without touching its device, and alarms show those names.
  events.subscribe(({ topic }) => {
    if (topic === 'changes') events.publish({ topic: 'alarms' });
  });

  return {
    onTransition: (listener) => ledger.onTransition(listener),
    routes(route) {
      alarmRoutes(route, context, ledger, timekeeper);
      windowRoutes(route, context, timekeeper);
    },
    start: () => timekeeper.start(),
    stop: () => timekeeper.stop(),
  };
}
