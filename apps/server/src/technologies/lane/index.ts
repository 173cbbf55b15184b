import type { DeviceServices } from '../../devices/management';
import type { AlarmRegistry } from '../../monitoring/alarms';
import type { Context } from '../../platform/context';
import type { Feature } from '../../platform/feature';
import type { AddressRegistry } from '../../tools/addresses';
import { LANE_ADDRESSES } from './addresses';
import { loadAgents } from './agents';
import { LANE_CONDITIONS } from './alarms';
import { elanFinder } from './find';
import { createRates } from './rates';
import { readRoutes, writeRoutes } from './routes';
import { laneSubscriber } from './subscriber';

export function createLane(
  context: Context,
  { recorder, poller, engine }: DeviceServices,
  { alarms, addresses }: { alarms: AlarmRegistry; addresses: AddressRegistry },
): Feature {
  alarms.register({ conditions: LANE_CONDITIONS });
  addresses.register(LANE_ADDRESSES);
  recorder.subscribe(laneSubscriber((deviceId) => poller.followUp(deviceId)));

  // Events reach every process, so those that never poll have rates too.
  const rates = createRates(context.eras);
  let sampling = Promise.resolve();
  const unsubscribe = context.events.on(['laneRead'], ({ deviceId }) => {
    sampling = sampling
      .then(() => loadAgents(context, deviceId))
      .then((agents) => agents.forEach((agent) => rates.observe(agent)))
      .catch((err: unknown) => context.log.error({ err, deviceId }, 'LANE counters were not read'));
  });

  return {
    routes(route) {
      readRoutes(route, context, rates);
      writeRoutes(route, context, engine);
    },
    find: elanFinder(context),
    stop() {
      unsubscribe();
      return sampling;
    },
  };
}
