import {
  isAction,
  isWritable,
  lifecycleOf,
  type Catalogue,
  type MibTable,
  type Value,
  type Values,
} from '@atm-console/mib';
import { requireTable } from '../polling';
import type { Creation } from './creation';
import type { Step, Write } from './step';

export function statusColumn(catalogue: Catalogue, step: Step): string | undefined {
  return lifecycleOf(requireTable(step.table, catalogue))?.column;
}

export function isActive(catalogue: Catalogue, step: Step, values: Values): boolean {
  return (values[statusColumn(catalogue, step) ?? ''] ?? 'active') === 'active';
}

/**
 * What it takes to make a row again. A column at its default is left out, because an agent that
 * implements it read-only would refuse the whole row.
 */
export function restorable(table: MibTable, values: Values): Values {
  const status = lifecycleOf(table)?.column;
  const kept: Record<string, Value | undefined> = {};
  for (const { name, default: usual } of settableColumns(table))
    if (name in values && (name === status || values[name] !== usual)) kept[name] = values[name];
  return kept;
}

/** A first poll asks this of every link. */
const settable = new WeakMap<MibTable, MibTable['columns']>();

function settableColumns(table: MibTable): MibTable['columns'] {
  const isIndex = (name: string) => table.index.some(({ object }) => object.name === name);
  const columns =
    settable.get(table) ??
    table.columns.filter(
      (column) => isWritable(column) && !isIndex(column.name) && !isAction(column),
    );
  settable.set(table, columns);
  return columns;
}

/** Whether a column holds a value. A row status only tells in service from out of service. */
function holds(table: MibTable, live: Values, column: string, value: Value | undefined) {
  if (column !== lifecycleOf(table)?.column) return live[column] === value;
  return ((live[column] ?? 'active') === 'active') === (value === 'active');
}

/** The columns that the device shows with another value than expected. */
export function contradictions(
  catalogue: Catalogue,
  step: Step,
  live: Values,
  expected: Values,
): string[] {
  const table = requireTable(step.table, catalogue);
  return Object.keys(expected).filter(
    (column) =>
      live[column] !== undefined &&
      !step.unverified?.includes(column) &&
      !holds(table, live, column, expected[column]),
  );
}

export interface Progress {
  readonly live: Values | null;
  readonly creation: Creation;
  /** The unverified columns have been accepted, which no reading can show. */
  readonly unverifiedSent: boolean;
}

/** The SET that brings a row closer to a goal, or nothing if it is there. */
export function nextWrite(
  catalogue: Catalogue,
  step: Step,
  goal: Values | null,
  progress: Progress,
): Write | undefined {
  const table = requireTable(step.table, catalogue);
  const lifecycle = lifecycleOf(table);
  const { live } = progress;
  const write = (values: Values) => ({ table: table.name, values });
  const setStatus = (value?: string) => (lifecycle && value ? { [lifecycle.column]: value } : {});

  if (goal === null) return live ? write(setStatus(lifecycle?.destroy)) : undefined;

  const { [lifecycle?.column ?? '']: status, ...columns } = goal;
  if (live === null) {
    if (step.mayVanish && progress.unverifiedSent) return undefined;
    if (step.createVia) return step.createVia;
    if (lifecycle?.create) return write({ ...columns, ...setStatus(lifecycle.create) });
    const waits =
      lifecycle && (progress.creation === 'createAndWait' || (status ?? 'active') !== 'active');
    return write(waits ? setStatus('createAndWait') : { ...columns, ...setStatus('createAndGo') });
  }

  const statusDiffers =
    lifecycle && status !== undefined && !holds(table, live, lifecycle.column, status);
  if (statusDiffers && status !== 'active') return write(setStatus(lifecycle.inactive));

  const owed = Object.entries(columns).filter(([column, value]) =>
    step.unverified?.includes(column) ? !progress.unverifiedSent : live[column] !== value,
  );
  if (owed.length > 0)
    return write({ ...Object.fromEntries(owed), ...setStatus(lifecycle?.modify) });
  return statusDiffers ? write(setStatus('active')) : undefined;
}

/** The SETs that a step takes on an agent that does as it is told. */
export function expectedWrites(catalogue: Catalogue, step: Step, creation: Creation): Write[] {
  const lifecycle = lifecycleOf(requireTable(step.table, catalogue));
  const writes: Write[] = [];
  let progress: Progress = { live: step.before, creation, unverifiedSent: false };

  for (let write; (write = nextWrite(catalogue, step, step.after, progress));) {
    writes.push(write);
    if (step.after === null) break;
    const requested = lifecycle && write.values[lifecycle.column];
    const waits = requested === 'createAndWait' || requested === lifecycle?.inactive;
    const status = requested && { [lifecycle.column]: waits ? lifecycle.inactive : 'active' };
    const given = progress.live ? undefined : step.createVia?.gives;
    progress = {
      creation,
      live: { ...progress.live, ...write.values, ...given, ...(status || undefined) },
      unverifiedSent: progress.unverifiedSent || sendsUnverified(step, write),
    };
  }
  return writes;
}

export function sendsUnverified(step: Step, write: Write): boolean {
  return step.unverified?.some((column) => column in write.values) ?? false;
}

/** Whether all that these values do is to start something, which no reading can confirm. */
export function onlyActs(step: Step, values: Values): boolean {
  return Object.keys(values).every((column) => step.unverified?.includes(column));
}
