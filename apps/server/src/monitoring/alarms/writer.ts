import type { Alarm } from '@atm-console/contract';
import { isoTime } from '../../platform/clock';
import type { Context } from '../../platform/context';
import { fromJson, selectByKeys, type Db } from '../../platform/store';
import { historyEventsOf, transitionOf, type TransitionKind } from './history';
import type { Revision } from './lifecycle';
import { presentAlarms } from './present';
import type { AlarmRegistry, AlarmRules } from './registry';
import { activeAlarms, portsOfAddresses, saveAlarms } from './repository';
import type { AlarmEntryRow, AlarmRow } from './schema';
import { redateShelving, silencer, type SilenceInputs } from './silence';
import { openTargets } from './windows';

export interface Transition {
  /**
   * "changed" means a new severity or detail, or the end of a folded alarm's shelving or window.
   * Only an active alarm is "silenced" or "unsilenced". Acknowledgements and comments are not
   * transitions.
   */
  readonly kind: TransitionKind;
  readonly alarm: Alarm;
  /** Shelved, in maintenance or folded under a cause; for a clear, as it was until then. */
  readonly silenced: boolean;
  readonly at: string;
}

/** Runs in the transaction that stores the transition. It must use no other handle than `db`. */
export type TransitionListener = (db: Db, transition: Transition) => Promise<void>;

/** The person behind a revision, and what they said. */
export interface Author {
  readonly actor: string;
  readonly comment?: string;
}

/** The one way to write alarms. */
export interface AlarmWriter {
  onTransition(listener: TransitionListener): void;
  /**
   * Works out what silences these alarms, stores those that differ with their history, and tells
   * the listeners. `db` is a transaction. Returns the revisions that it stored.
   */
  commit(db: Db, revisions: readonly Revision[], author?: Author): Promise<Revision[]>;
}

export function createAlarmWriter(context: Context, registry: AlarmRegistry): AlarmWriter {
  const listeners: TransitionListener[] = [];

  async function announce(db: Db, revisions: readonly Revision[], at: string): Promise<void> {
    if (listeners.length === 0) return;
    const kinds = new Map(revisions.map((revision) => [revision.after.id, transitionOf(revision)]));
    const news = revisions.map(({ after }) => after).filter(({ id }) => kinds.get(id));

    for (const alarm of await presentAlarms({ ...context, db }, registry.combined(), news)) {
      const kind = kinds.get(alarm.id);
      if (!kind) continue;
      const transition = { kind, alarm, silenced: alarm.silenced, at };
      for (const listener of listeners) await listener(db, transition);
    }
  }

  return {
    onTransition: (listener) => void listeners.push(listener),

    async commit(db, proposed, author) {
      if (proposed.length === 0) return [];
      const now = context.clock.now();
      const alarms = proposed.map(({ after }) => after);
      const rules = registry.combined();
      const silence = silencer(await loadSilenceInputs(db, rules, alarms, now), rules);

      const written = proposed
        .map(({ before, after }) => ({
          before,
          after: silence(redateShelving(context.eras, after)),
        }))
        .filter((revision) => author?.comment || differs(revision))
        .map((revision) => withHistory(revision, isoTime(now), author));
      await saveAlarms(
        db,
        written.map(({ after }) => after),
        written.flatMap(({ entries }) => entries),
      );
      await announce(db, written, isoTime(now));
      return written;
    },
  };
}

async function loadSilenceInputs(
  db: Db,
  { causeTypes }: AlarmRules,
  alarms: readonly AlarmRow[],
  now: number,
): Promise<SilenceInputs> {
  const calls = alarms
    .filter(({ type }) => type === 'soft-pvc-failing')
    .flatMap(({ whereabouts }) => fromJson(whereabouts).calls ?? []);
  const owners = await portsOfAddresses(db, calls);
  const deviceIds = [
    ...alarms.map(({ device_id }) => device_id),
    ...Array.from(owners.values(), ({ deviceId }) => deviceId),
  ];
  const stored = await selectByKeys(deviceIds, (ids) =>
    activeAlarms(db).where('device_id', 'in', ids).where('type', 'in', causeTypes),
  );
  // An address that is lost has no owner, and may have been any device's.
  const isAnyOwnerless = calls.some((address) => !owners.has(address));
  if (isAnyOwnerless)
    stored.push(...(await activeAlarms(db).where('type', '=', 'configuration-lost').execute()));
  const latest = new Map([...stored, ...alarms].map((alarm) => [alarm.id, alarm]));
  const causes = [...latest.values()].filter(
    ({ type, cleared_at }) => cleared_at === null && causeTypes.includes(type),
  );
  return { now, causes, owners, openWindows: await openTargets(db, isoTime(now)) };
}

function differs({ before, after }: Revision): boolean {
  const columns = Object.keys(after) as (keyof AlarmRow)[];
  return columns.some((column) => before?.[column] !== after[column]);
}

function withHistory(revision: Revision, at: string, author?: Author) {
  const { before, after } = revision;
  const said = author?.comment ? [{ kind: 'comment', text: author.comment } as const] : [];
  const entries = [...historyEventsOf(revision, author !== undefined), ...said].map(
    (event, index): AlarmEntryRow => ({
      ...event,
      alarm_id: after.id,
      position: after.entries + index + 1,
      at,
      actor: author?.actor ?? null,
    }),
  );
  const counts = {
    entries: after.entries + entries.length,
    comments: after.comments + said.length,
  };
  return { before, after: { ...after, ...counts }, entries };
}
