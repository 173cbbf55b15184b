import type { Context } from '../context';
import type { Agents } from '../devices/agents';
import { requireDevice } from '../devices/repository';
import type { Recorder } from '../polling/recorder';
import { openChannel, type Channel } from './channel';

/** What both the running and the undoing of a change work with. */
export interface Machinery {
  readonly context: Context;
  readonly agents: Agents;
  readonly recorder: Recorder;
  /** The table in which a device keeps a twin of each row of this one, if there is such a table. */
  readonly twinTableOf: (table: string) => string | undefined;
}

export async function openChannels({ context, agents }: Machinery, deviceIds: readonly string[]) {
  const channels: Channel[] = [];
  for (const id of deviceIds) {
    const device = await requireDevice(context.db, id);
    channels.push(openChannel(device, agents.client(device), context.catalogue));
  }
  return channels;
}
