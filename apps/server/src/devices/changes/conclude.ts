import type { Db } from '../../platform/store';
import { readScopes, type Findings, type Scope } from '../polling';
import type { DeviceChannel } from './channel';
import type { Journal } from './journal';
import type { EngineDependencies } from './dependencies';
import type { Plan } from './model';

interface Ending {
  readonly journal: Journal;
  readonly channels: readonly DeviceChannel[];
  /** Devices that have just failed to answer, and are not asked again. */
  readonly silent?: ReadonlySet<string>;
  readonly sideEffects?: Plan['sideEffects'];
  readonly store: (db: Db) => Promise<void>;
}

const keyOf = ({ table, instance, prefix }: Scope) => `${table} ${instance} ${prefix}`;

/** Stores how a change ended, together with the rows that it touched and every view of them. */
export async function conclude(dependencies: EngineDependencies, ending: Ending): Promise<void> {
  const { context, recorder, twinTableOf } = dependencies;
  const { journal, channels, silent, sideEffects = [] } = ending;
  const findings: Findings[] = [];
  // A later step alters the rows of earlier ones: a link learns of its cross-connect.
  const written = journal.entries.filter(({ sets }) => sets.length > 0).map(({ step }) => step);
  // A twin row comes and goes with its own, in an undo as well.
  const touched = written.flatMap((step) => {
    const table = twinTableOf(step.table);
    return table ? [step, { ...step, table }] : [step];
  });

  for (const { device, client, seen } of channels) {
    const scopes = [...touched, ...sideEffects].filter(({ deviceId }) => deviceId === device.id);
    const distinct = [...new Map(scopes.map((scope) => [keyOf(scope), scope])).values()];
    const again = silent?.has(device.id)
      ? []
      : (await readScopes({ context, device, client }, distinct)).readings;
    const readings = [...seen(), ...again.filter(({ extent }) => extent !== 'failed')];
    findings.push({ deviceId: device.id, readings, afterChange: true, changeId: journal.changeId });
  }

  await recorder.record(findings, async (db) => {
    await journal.flush(db);
    await ending.store(db);
  });
  context.events.publish({ topic: 'changes' });
}
