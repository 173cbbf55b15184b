import type { Context } from '../context';
import type { Agents } from '../devices/agents';
import { requireDevice } from '../devices/repository';
import type { Scope } from '../polling/model';
import type { Findings, Recorder } from '../polling/recorder';
import { readScopes } from '../polling/visit';
import type { Db } from '../store/schema';
import { openChannel, type Channel } from './channel';
import type { Journal } from './journal';

/** What both the running and the undoing of a change work with. */
export interface Machinery {
  readonly context: Context;
  readonly agents: Agents;
  readonly recorder: Recorder;
}

export async function openChannels({ context, agents }: Machinery, deviceIds: readonly string[]) {
  const channels: Channel[] = [];
  for (const id of deviceIds) {
    const device = await requireDevice(context.db, id);
    channels.push(openChannel(device, agents.client(device)));
  }
  return channels;
}

interface Ending {
  readonly journal: Journal;
  readonly channels: readonly Channel[];
  /** Devices that have just failed to answer, and are not asked again. */
  readonly silent?: ReadonlySet<string>;
  readonly sideEffects?: readonly (Scope & { readonly deviceId: string })[];
  readonly store: (db: Db) => Promise<void>;
}

/** Stores how a change ended, together with the rows that it touched and every view of them. */
export async function conclude({ context, recorder }: Machinery, ending: Ending): Promise<void> {
  const { journal, channels, silent, sideEffects = [] } = ending;
  const findings: Findings[] = [];

  for (const { device, client, seen } of channels) {
    // A later step alters the rows of earlier ones: a link learns of its cross-connect.
    const written = journal.entries.filter(({ sets }) => sets.length > 0).map(({ step }) => step);
    const scopes: Scope[] = [...written, ...sideEffects].filter(({ deviceId }) => deviceId === device.id);
    const distinct = [
      ...new Map(scopes.map((s) => [`${s.table}.${s.instance ?? s.prefix}`, s])).values(),
    ];
    const again = silent?.has(device.id)
      ? []
      : (await readScopes({ context, device, client }, distinct)).readings;
    const readings = [...seen(), ...again.filter(({ extent }) => extent !== 'failed')];
    findings.push({ deviceId: device.id, readings, afterChange: true });
  }

  await recorder.record(findings, async (db) => {
    await journal.flush(db);
    await ending.store(db);
  });
  context.events.publish({ topic: 'changes' });
}
