import {
  isAction,
  lifecycleOf,
  type Lifecycle,
  type MibTable,
  type Value,
  type Values,
} from '@atm-console/mib';
import { restorable, type Plan, type Step } from '../../devices/changes';
import { softPvcs, withoutOpenTarget } from '../../network/inventory';
import type { ChangeRequest } from '../../platform/http';
import { fieldProblem, Problem } from '../../platform/problem';
import { rowName, settingsOf, type NamedRow } from './words';

/** A feature's say in what the form of a MIB table writes. It gives the plan to carry out. The device's lock is held. */
export type RowPlanAmender = (plan: Plan, change: ChangeRequest) => Promise<Plan>;

/** One row of one device, and what the device has there now. */
export interface RowTarget extends NamedRow {
  readonly deviceId: string;
  readonly deviceName: string;
  readonly live: Values | null;
}

const SOFT_PVC_TABLES = Object.values(softPvcs);

const startsSomething = (table: MibTable, name: string) =>
  table.columns.some((column) => column.name === name && isAction(column));

function stepOf(
  target: RowTarget,
  summary: string,
  before: Values | null,
  after: Values | null,
): Step {
  const { deviceId, table, instance } = target;
  const sent = after ?? before ?? {};
  const isUnverified = (name: string) =>
    startsSomething(table, name) ||
    SOFT_PVC_TABLES.some(({ selection }) => name === selection && sent[name] === 'any');
  const unverified = Object.keys(sent).filter(isUnverified);
  return { deviceId, summary, table: table.name, instance, before, after, unverified };
}

function requireLifecycle(table: MibTable): Lifecycle {
  const lifecycle = lifecycleOf(table);
  if (!lifecycle)
    throw new Problem(422, `Rows of ${table.name} are made and removed by the device itself.`);
  return lifecycle;
}

function requireRow(target: RowTarget): Values {
  if (!target.live) throw new Problem(404, `${target.deviceName} has no ${rowName(target)}.`);
  return target.live;
}

function refuseStatus({ column }: Lifecycle, message: string): never {
  throw fieldProblem(422, { field: `values.${column}`, message });
}

export function planCreation(target: RowTarget, columns: Values): Plan {
  const lifecycle = requireLifecycle(target.table);
  if (target.live) throw new Problem(409, `${target.deviceName} already has ${rowName(target)}.`);

  const { [lifecycle.column]: asked, ...others } = columns;
  if (asked === lifecycle.destroy) refuseStatus(lifecycle, 'A new row cannot be destroyed.');
  const waits = asked === 'createAndWait' || asked === 'notReady' || asked === lifecycle.inactive;
  // A row that cannot be out of service has no state to ask for: it is there, or it is not.
  const status = lifecycle.inactive && {
    [lifecycle.column]: waits ? lifecycle.inactive : 'active',
  };
  const after = { ...others, ...status };
  const summary = `Create ${rowName(target)}`;
  return {
    title: `${summary} on ${target.deviceName}`,
    steps: [stepOf(target, summary, null, after)],
  };
}

function checkEditedStatus(lifecycle: Lifecycle, asked: Value, live: Values): void {
  const { column, inactive, modify } = lifecycle;
  const allowed = inactive ? ['active', inactive, modify] : [live[column], modify];
  if (allowed.includes(asked)) return;
  const advice = inactive ? `Use active or ${inactive}.` : 'This cannot be edited.';
  refuseStatus(lifecycle, `${advice} Rows are made with POST and removed with DELETE.`);
}

export function planEdit(target: RowTarget, columns: Values): Plan {
  const live = requireRow(target);
  const lifecycle = lifecycleOf(target.table);
  const { [lifecycle?.column ?? '']: asked, ...others } = columns;
  if (lifecycle && asked !== undefined) checkEditedStatus(lifecycle, asked, live);

  const edit = (summary: string, after: Values, now = live) => {
    const known = Object.keys(after).filter(
      (name) => name in now && !startsSomething(target.table, name),
    );
    return stepOf(
      target,
      summary,
      Object.fromEntries(known.map((name) => [name, now[name]])),
      after,
    );
  };
  const after = lifecycle?.inactive && asked !== lifecycle.modify ? columns : others;
  const settings = settingsOf(target, Object.keys(after).length > 0 ? after : columns);
  const summary = `Set ${settings} in ${rowName(target)}`;
  const title = `Edit ${rowName(target)} on ${target.deviceName}`;

  // ATM-SOFT-PVC-MIB lets nothing be edited while the row is active.
  const isLocked =
    SOFT_PVC_TABLES.some(
      ({ table, status }) => table === target.table.name && live[status] === 'active',
    ) &&
    Object.keys(others).some(
      (name) => !startsSomething(target.table, name) && others[name] !== live[name],
    );
  if (!lifecycle || !isLocked) {
    const stops = Object.entries(after).some(
      ([name, value]) =>
        value !== live[name] && ['down', 'restart', lifecycle?.inactive].includes(value as string),
    );
    return { title, steps: [edit(summary, after)], interruptsTraffic: stops };
  }

  const stopped = { [lifecycle.column]: lifecycle.inactive };
  const restart = edit('Put the row back in service', { [lifecycle.column]: 'active' }, stopped);
  const steps = [edit('Take the row out of service', stopped), edit(summary, others)];
  return {
    title,
    steps: asked === lifecycle.inactive ? steps : [...steps, restart],
    interruptsTraffic: true,
  };
}

export function planRemoval(target: RowTarget, circuitTables: readonly string[]): Plan {
  requireLifecycle(target.table);
  const before = withoutOpenTarget(restorable(target.table, requireRow(target)));
  const summary = `Remove ${rowName(target)}`;
  return {
    title: `${summary} on ${target.deviceName}`,
    steps: [stepOf(target, summary, before, null)],
    interruptsTraffic: circuitTables.includes(target.table.name),
  };
}
