import { createChangeEngine, settleDevice } from './devices/changes';
import { createDevices, identitySubscriber } from './devices/management';
import { createPoller, createRecorder, type LayoutOf, type Poller } from './devices/polling';
import { createAgents } from './devices/registry';
import {
  connectionsSubscriber,
  createConnections,
  type NetworkServices,
} from './network/connections';
import { inventorySubscriber, readLayout, type NetworkContext } from './network/inventory';
import { withTunnels } from './network/trace';
import { findRemoved, takeUp } from './tools/records';

/** Puts together the parts that depend on each other, which no one layer can do. */
export function createServices(context: NetworkContext): NetworkServices {
  const agents = createAgents(context.secrets, context.jobs.lock);
  const recorder = createRecorder(context);
  const { dialects } = context;
  const layoutOf: LayoutOf = (snapshot) => readLayout(dialects, snapshot);
  recorder.subscribe(inventorySubscriber(dialects), 'inventory');
  recorder.subscribe(
    connectionsSubscriber(dialects, (deviceId) => poller.followUp(deviceId)),
    'connections',
  );
  recorder.subscribe(identitySubscriber(layoutOf, dialects.portTables), 'identity');

  const dependencies = { context, agents, recorder, twinTableOf: dialects.twinTableOf };
  const poller: Poller = createPoller(context, {
    agents,
    recorder,
    layoutOf,
    async onFirstReading(device, readBox) {
      const removedId = await findRemoved(context, device, readBox);
      if (removedId)
        await context.db.transaction().execute((db) => takeUp(db, removedId, device.id));
    },
    onContact: (deviceId, depth) => settleDevice(dependencies, deviceId, depth === 'full'),
  });
  const engine = createChangeEngine(dependencies, poller);
  context.jobs.sweep('changes', () => engine.recover());
  const connections = createConnections(context, engine, (ids) => withTunnels(context, ids));

  return {
    agents,
    recorder,
    poller,
    engine,
    devices: createDevices(context, agents, poller, takeUp),
    connections,
    pollNow: (deviceId) => poller.poll(deviceId).then(connections.caughtUp),
  };
}
