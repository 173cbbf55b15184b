import type { Context } from '../../platform/context';
import type { Recorder } from '../polling';
import { requireDevice, type Agents } from '../registry';
import { openChannel, type DeviceChannel } from './channel';

/** What both the running and the undoing of a change work with. */
export interface EngineDependencies {
  readonly context: Context;
  readonly agents: Agents;
  readonly recorder: Recorder;
  /** The table in which a device keeps a twin of each row of this one, if there is such a table. */
  readonly twinTableOf: (table: string) => string | undefined;
}

export async function openChannels(
  { context, agents }: EngineDependencies,
  deviceIds: readonly string[],
) {
  const channels: DeviceChannel[] = [];
  for (const id of deviceIds) {
    const device = await requireDevice(context.db, id);
    channels.push(openChannel(device, agents.client(device), context.catalogue));
  }
  return channels;
}
