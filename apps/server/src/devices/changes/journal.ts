import type { Leftover, SetRecord, StepState } from '@atm-console/contract';
import { isoTime } from '../../platform/clock';
import type { Context } from '../../platform/context';
import { commitTogether, toJson, type Db } from '../../platform/store';
import { isConfirmed } from './ownership';
import type { JournalEntry, Write } from './step';

/**
 * The durable record of one change's steps. A SET is on disk before it is sent. Its outcome is
 * written with the next one, since after a crash an outcome is found by reading the row anyway.
 */
export interface Journal {
  readonly changeId: string;
  readonly entries: readonly JournalEntry[];
  mark(entry: JournalEntry, state: StepState): void;
  /** Resolves once the SET is recorded durably. Its outcome is then set on the record. */
  announce(
    entry: JournalEntry,
    direction: SetRecord['direction'],
    write: Write,
  ): Promise<SetRecord>;
  /** Writes what has changed, in the given transaction or in one of its own. */
  flush(db?: Db): Promise<void>;
}

export function openJournal(context: Context, changeId: string, entries: JournalEntry[]): Journal {
  /** The entries that may differ from what is stored. The one in hand stays among them. */
  let touched = new Set<JournalEntry>();
  let inHand: JournalEntry[] = [];

  function touch(entry: JournalEntry): void {
    touched.add(entry);
    inHand = [entry];
  }

  async function writeTo(db: Db): Promise<void> {
    for (const entry of touched) {
      await db
        .updateTable('change_steps')
        .set({ data: toJson(entry) })
        .where('change_id', '=', changeId)
        .where('position', '=', entries.indexOf(entry))
        .execute();
    }
  }

  async function flush(db?: Db): Promise<void> {
    // The caller's transaction may yet fail, so only our own counts as stored.
    if (db) return writeTo(db);
    await commitTogether(context.db, writeTo);
    touched = new Set(inHand);
  }

  return {
    changeId,
    entries,
    flush,
    mark(entry, state) {
      entry.state = state;
      touch(entry);
    },
    async announce(entry, direction, { values }) {
      const at = isoTime(context.clock.now());
      const record: SetRecord = { at, direction, values, outcome: 'sent', detail: null };
      entry.sets.push(record);
      touch(entry);
      try {
        await flush();
      } catch (error) {
        entry.sets.pop();
        throw error;
      }
      return record;
    },
  };
}

/** The steps that may have altered their row and are not undone, last first. */
export function toUndo(entries: readonly JournalEntry[]): JournalEntry[] {
  const wasWritten = (entry?: JournalEntry) =>
    entry?.sets.some(({ direction, outcome }) => direction === 'apply' && outcome !== 'refused');
  return entries
    .filter((entry, at) => wasWritten(entry.step.remembers ? entries[at + 1] : entry))
    .filter((entry) => entry.state !== 'undone' && leavesTrace(entry))
    .reverse();
}

/** An action, for one, replaces no value. */
function leavesTrace({ step: { before, after }, unrestorable }: JournalEntry): boolean {
  if (before === null || after === null) return true;
  return Object.keys(before).length > 0 || unrestorable !== undefined;
}

export function leftoverOf({ step, sets }: JournalEntry, deviceName: string): Leftover {
  const { deviceId, table, instance, summary } = step;
  const last = sets.findLast(({ outcome }) => outcome !== 'refused');
  const certain = last?.direction === 'apply' && isConfirmed(last);
  const description = `${certain ? 'Done, and not undone' : 'Possibly done'}: ${summary}`;
  return { deviceId, deviceName, table, instance, certain, description };
}
