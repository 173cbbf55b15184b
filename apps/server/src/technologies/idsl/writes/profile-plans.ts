import type { Values } from '@atm-console/mib';
import { restorable, type Plan } from '../../../devices/changes';
import { requireTable } from '../../../devices/polling';
import { Problem } from '../../../platform/problem';
import { linesOf } from '../lines/repository';
import type { ProfileKind } from '../profiles';
import { editSteps, listNames, requireRow, type LiveShelf } from './target';

export async function planNewProfile(
  target: LiveShelf,
  kind: ProfileKind,
  columns: Values,
): Promise<Plan> {
  const { deviceId, deviceName, planning } = target;
  const instance = String(await freeIndex(target, kind));
  // The shelf gives the number only when the profile is really made.
  const summary = planning.dryRun
    ? `Create a new ${kind.label}`
    : `Create ${kind.label} ${instance}`;
  const after = { ...columns, [kind.rowStatus]: 'active' };
  return {
    title: `${summary} on ${deviceName}`,
    steps: [{ deviceId, summary, table: kind.table, instance, before: null, after }],
  };
}

/** Reading IndexNext may use an index up, so a dry run makes do with the lowest free one. */
async function freeIndex({ planning, deviceId, deviceName }: LiveShelf, kind: ProfileKind) {
  await planning.read(deviceId, [{ table: kind.table }]);
  const rows = await (await planning.snapshot(deviceId)).rows(kind.table);
  const taken = new Set(rows.map(({ instance }) => Number(instance)));
  const offered = planning.dryRun ? undefined : await planning.takeIndex(deviceId, kind.indexNext);
  if (offered === 0) {
    throw new Problem(
      409,
      `${deviceName} has no room for another ${kind.label}. Delete one first.`,
    );
  }
  let index = offered ?? 1;
  while (taken.has(index)) index++;
  return index;
}

export async function planProfileEdit(
  target: LiveShelf,
  kind: ProfileKind,
  instance: string,
  columns: Values,
): Promise<Plan> {
  const { deviceId, deviceName } = target;
  const live = await requireRow(target, kind.table, instance, `${kind.label} ${instance}`);
  const summary = `Edit ${kind.label} ${instance}`;
  const steps = editSteps({ deviceId, summary, table: kind.table, instance }, live, columns);
  const users = steps.length > 0 ? await usersOf(target, kind, instance) : [];
  const retrains = users.length > 0 && steps.some(({ after }) => after?.avIdslLineRate);
  return {
    title: `${summary} on ${deviceName}`,
    steps,
    interruptsTraffic: retrains,
    warnings: [
      ...(users.length > 0 ? [`This changes every line that uses it: ${listNames(users)}.`] : []),
      ...(retrains ? [RATE_WARNING] : []),
    ],
    sideEffects: [{ deviceId, table: 'avIdslAlarmTable' }],
  };
}

export const RATE_WARNING =
  'A line stops while it changes its rate, and stays down unless the customer’s equipment follows.';

export async function planProfileRemoval(
  target: LiveShelf,
  kind: ProfileKind,
  instance: string,
): Promise<Plan> {
  const { deviceId, deviceName } = target;
  const profile = `${kind.label} ${instance}`;
  const live = await requireRow(target, kind.table, instance, profile);
  const users = await usersOf(target, kind, instance);
  if (users.length > 0) {
    const detail = `The ${profile} is in use by ${listNames(users)}. Assign another profile first.`;
    throw new Problem(409, detail);
  }
  const summary = `Delete ${profile}`;
  const before = restorable(requireTable(kind.table), live);
  return {
    title: `${summary} on ${deviceName}`,
    steps: [{ deviceId, summary, table: kind.table, instance, before, after: null }],
  };
}

/** The names of the lines that use a profile on the live shelf. */
async function usersOf({ db, planning, deviceId }: LiveShelf, kind: ProfileKind, instance: string) {
  await planning.read(deviceId, [{ table: 'avIdslConfigTable' }]);
  const lines = await linesOf(db, deviceId);
  return lines.filter((line) => line[kind.field]?.index === Number(instance)).map((l) => l.name);
}
