import { createChangeEngine, type ChangeEngine } from './changes/engine';
import { settleDevice } from './changes/settle';
import { createConnections, type Connections } from './connections/service';
import { connectionsSubscriber } from './connections/view/subscriber';
import { createAgents, type Agents } from './devices/agents';
import { createDevices, type Devices } from './devices/service';
import type { NetworkContext } from './inventory/dialects';
import { inventorySubscriber, readLayout } from './inventory/subscriber';
import type { LayoutOf } from './polling/belief';
import { createPoller, type Poller } from './polling/poller';
import { createRecorder, type Recorder } from './polling/recorder';
import { identitySubscriber } from './devices/identity';
import { findRemoved, takeUp } from './records/removed';
import { withTunnels } from './trace/tunnels';

/** The parts that read from and write to devices, on which every other feature stands. */
export interface Services {
  readonly agents: Agents;
  readonly recorder: Recorder;
  readonly poller: Poller;
  readonly engine: ChangeEngine;
  readonly devices: Devices;
  readonly connections: Connections;
  /** Reads all of a device's tables, and waits until the PVCs have followed what was found. */
  readonly pollNow: (deviceId: string) => Promise<void>;
}

export function createServices(context: NetworkContext): Services {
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

  const machinery = { context, agents, recorder, twinTableOf: dialects.twinTableOf };
  const poller: Poller = createPoller(context, {
    agents,
    recorder,
    layoutOf,
    async onFirstReading(device, readBox) {
      const removedId = await findRemoved(context, device, readBox);
      if (removedId)
        await context.db.transaction().execute((db) => takeUp(db, removedId, device.id));
    },
    onContact: (deviceId, depth) => settleDevice(machinery, deviceId, depth === 'full'),
  });
  const engine = createChangeEngine(machinery, poller);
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
