/** What must hold between the console and a lab device once a change has ended. */
import type { Change, ChangeDetail } from '@atm-console/contract';
import type { Configuration } from '@atm-console/lab';
import type { Row, TableName } from '@atm-console/mib';
import { isDeepStrictEqual } from 'node:util';
import { expect } from 'vitest';
import type { Site } from './site';

const CIRCUIT_TABLE = /(V[cp]l|CrossConnect|TrafficDescrParam|SoftPV[cp]c)Table$/;

/** Xylan shows its links and cross-connects in a second set of tables. */
const rowName = (table: string, instance: string) =>
  `${table.replace('xylnatm', 'atmx')}.${instance}`;

/** The names of the rows that differ. */
function differences(a: Configuration, b: Configuration): string[] {
  const rows = Object.keys(a).flatMap((table) =>
    Object.keys({ ...a[table], ...b[table] })
      .filter((instance) => !isDeepStrictEqual(a[table]?.[instance], b[table]?.[instance]))
      .map((instance) => rowName(table, instance)),
  );
  return [...new Set(rows)];
}

export async function latestChange(site: Site): Promise<ChangeDetail> {
  const path = `/changes?deviceId=${site.id}&limit=1`;
  const { items } = await site.must<{ items: Change[] }>('GET', path);
  return site.must('GET', `/changes/${items[0]?.id}`);
}

/** Without a poll, the store has exactly the device's configured rows, with their writable columns. */
export async function expectStoreToAgree(site: Site): Promise<void> {
  const tables = Object.entries(site.device.configuration());
  for (const [table, rows] of tables.filter(([name]) => CIRCUIT_TABLE.test(name))) {
    const path = `/devices/${site.id}/tables/${table}?limit=1000`;
    const { items } = await site.must<{ items: Row[] }>('GET', path);
    const configured = items.filter(({ instance }) => !site.isForCalls(table, instance));
    const stored = Object.fromEntries(configured.map(({ instance, values }) => [instance, values]));
    expect(Object.keys(stored).sort(), table).toEqual(Object.keys(rows).sort());
    expect(stored, table).toMatchObject(rows);
  }
}

/** Each row is as the change's last step on it says, and no other row is altered. */
export function expectAsPlanned({ device }: Site, before: Configuration, change: ChangeDetail) {
  const now = device.configuration();
  const writing = change.steps.filter((step) => !isDeepStrictEqual(step.before, step.after));
  const steps = new Map(writing.map((step) => [`${step.table}.${step.instance}`, step]));
  expect(change.state).toBe('applied');

  for (const [name, { table, instance, after }] of steps) {
    const row = now[table]?.[instance];
    expect(row !== undefined, name).toBe(after !== null);
    // A joined link hides its admin status, and an action does not read back.
    const shown = Object.entries(after ?? {}).filter(
      ([column]) =>
        !/(V[cp]lAdminStatus|Restart)$/.test(column) ||
        row?.[column] === 'up' ||
        row?.[column] === 'down',
    );
    // A value that the agent works out by itself is shown, but is no part of its configuration.
    const read = device.rows(table as TableName).find((one) => one.instance === instance);
    expect({ ...read?.values, ...row }, name).toMatchObject(Object.fromEntries(shown));
  }
  const planned = writing.map(({ table, instance }) => rowName(table, instance));
  const unplanned = differences(before, now).filter((name) => !planned.includes(name));
  expect(unplanned.filter((name) => !isAlteredByJoining(name, before, now))).toEqual([]);
}

/** The change lists every row that is not as it was. */
export function expectLeftoversListed({ device }: Site, before: Configuration, change: Change) {
  const now = device.configuration();
  const listed = change.leftovers.map(({ table, instance }) => rowName(table, instance));
  const unlisted = differences(before, now).filter((name) => !listed.includes(name));
  expect(unlisted.filter((name) => !isAlteredByJoining(name, before, now))).toEqual([]);
}

/** Whether a link differs only in showing the columns that it has while it is not joined. */
function isAlteredByJoining(name: string, a: Configuration, b: Configuration): boolean {
  const [table = '', ...arcs] = name.split('.');
  const [earlier, later] = [a, b].map((configuration) => configuration[table]?.[arcs.join('.')]);
  if (!/V[cp]lTable$/.test(table) || !earlier || !later) return false;
  return Object.keys(earlier).every((column) =>
    [undefined, earlier[column]].includes(later[column]),
  );
}

/** The same for each of the devices of one change, whose earlier configurations are in that order. */
export async function expectAllAsPlanned(
  sites: readonly Site[],
  before: readonly Configuration[],
  change: ChangeDetail,
) {
  for (const [position, site] of sites.entries()) {
    const steps = change.steps.filter(({ deviceId }) => deviceId === site.id);
    expectAsPlanned(site, before[position] ?? {}, { ...change, steps });
    await expectStoreToAgree(site);
  }
}
