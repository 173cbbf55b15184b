import type { Values } from '@atm-console/mib';
import type { Step } from '../../../devices/changes';
import type { PlannedStep, RowAddress, SourceRow } from '../../inventory';

/** One row of a circuit. Parts are listed so that each comes after those that it stands on. */
export interface Part extends Pick<Step, 'unverified' | 'createVia' | 'inUseIf'> {
  readonly table: string;
  readonly instance: string;
  /** "VCL ATM1/1 0/32" */
  readonly name: string;
  /** The columns that make it what it is. */
  readonly values: Values;
  /** Further columns that a new row gets. */
  readonly initial?: Values;
  /** What its row of further settings had, for when the device has no such row to go by. */
  readonly recordedSettings?: { readonly table: string; readonly values: Values };
  /** Columns of an older row in its place that make no sense in this one. */
  readonly without?: readonly (string | undefined)[];
  /** The columns that can be set on the live row. A change in any other means making it anew. */
  readonly inPlace?: readonly string[];
  readonly standsOn?: readonly string[];
}

export interface HeldPart extends Part, Pick<Step, 'hidden' | 'undoNeeds'> {
  /** All that the device has in the row. */
  readonly live: Values;
  /** Those of its columns that must be written to make it again. */
  readonly restorable: Values;
  /** It only lies in the circuit's place, so it is neither kept nor taken as a model. */
  readonly isDoubtful?: boolean;
  /** The restorable columns of a row of further settings, which the device drops with this one. */
  readonly settings?: SourceRow & { readonly followsTraffic: string };
}

export const idOf = ({ table, instance }: RowAddress) => `${table}.${instance}`;

/**
 * The steps that turn the rows that a device holds into those that are wanted: first the removals,
 * from the top down, then the rest from the bottom up. Making, editing, repairing and deleting a
 * connection all come down to this.
 */
export function reconcile(held: readonly HeldPart[], wanted: readonly Part[]): PlannedStep[] {
  const heldById = new Map(held.flatMap((part) => (part.isDoubtful ? [] : [[idOf(part), part]])));
  const kept = new Set<string>();
  const building: PlannedStep[] = [];

  for (const part of wanted) {
    const old = heldById.get(idOf(part));
    const differing = old ? differingColumns(old, part) : [];
    const staysUp = (part.standsOn ?? []).every((id) => kept.has(id));

    if (old && staysUp && differing.every((column) => part.inPlace?.includes(column))) {
      kept.add(idOf(part));
      if (differing.length > 0) building.push(adjust(old, part, differing));
    } else {
      building.push(...create(part, old));
    }
  }

  const removed = held.filter((part) => !kept.has(idOf(part))).reverse();
  return [...removed.flatMap(remove), ...building];
}

/** A column that the device does not show, as a cross-connected link its admin status, agrees. */
function differingColumns({ live }: HeldPart, { values }: Part): string[] {
  return Object.keys(values).filter((column) => column in live && live[column] !== values[column]);
}

/** What it takes to make the row again. */
function restoration(part: HeldPart): Values {
  return { ...part.restorable, ...part.values };
}

function stepFor({ table, instance, unverified, createVia }: Part, summary: string) {
  return { summary, table, instance, unverified, createVia };
}

function create(part: Part, old: HeldPart | undefined): PlannedStep[] {
  const carriedOver = Object.fromEntries(
    Object.entries(old?.restorable ?? {}).filter(([column]) => !part.without?.includes(column)),
  );
  const after = { ...part.initial, ...carriedOver, ...part.values };
  const step = {
    ...stepFor(part, `Create ${part.name}`),
    inUseIf: part.inUseIf,
    before: null,
    after,
    ...(Object.values(after).includes('notInService') && {
      withoutSuspension: {
        summary: `Leave out ${part.name} while it is down, since this agent cannot make it out of service`,
        before: null,
        after: null,
      },
    }),
  };
  const settings = old ? formerSettings(old) : part.recordedSettings;
  if (!settings) return [step];

  const { table, values: former } = settings;
  const summary = `Give ${part.name} its former settings`;
  const { instance } = part;
  return [step, { summary, table, instance, before: {}, after: former, incidental: true }];
}

function formerSettings({ settings }: HeldPart): Part['recordedSettings'] {
  if (!settings) return undefined;
  const { [settings.followsTraffic]: followsTraffic, ...values } = settings.values;
  return { table: settings.table, values };
}

function remove(part: HeldPart): PlannedStep[] {
  const { hidden, undoNeeds } = part;
  const before = restoration(part);
  const step = { ...stepFor(part, `Remove ${part.name}`), hidden, undoNeeds, before, after: null };
  if (!part.settings) return [step];

  const { table, instance, values: settings } = part.settings;
  const summary = `Note the settings of ${part.name}`;
  return [{ summary, table, instance, before: settings, after: settings, remembers: true }, step];
}

function adjust(old: HeldPart, part: Part, columns: readonly string[]): PlannedStep {
  const pick = (values: Values) =>
    Object.fromEntries(columns.map((column) => [column, values[column]]));
  const after = pick(part.values);
  const isUp = Object.values(after).every((value) => value === 'up' || value === 'active');
  const summary = `${isUp ? 'Bring up' : 'Take down'} ${part.name}`;
  const step = {
    summary,
    table: part.table,
    instance: part.instance,
    before: pick(old.live),
    after,
  };
  if (!Object.values(after).includes('notInService')) return step;

  const { unverified, undoNeeds } = old;
  const removal = `${summary} by removing it, since this agent cannot keep it out of service`;
  const withoutSuspension = {
    summary: removal,
    before: restoration(old),
    after: null,
    unverified,
    undoNeeds,
  };
  return { ...step, withoutSuspension };
}
