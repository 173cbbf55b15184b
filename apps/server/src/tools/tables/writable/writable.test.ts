import { manualClock } from '@atm-console/lab';
import { isReadable, isWritable, lifecycleOf } from '@atm-console/mib';
import { catalogue } from '@atm-console/mib/builtin';
import { beforeAll, describe, expect, test } from 'vitest';
import { startHarness } from '../../../testing';
import { atm2 } from './atm2.fixture';
import { iisp } from './iisp.fixture';
import { ilmi } from './ilmi.fixture';
import { lane } from './lane.fixture';
import { pnni } from './pnni.fixture';
import { nextValue } from './sample.fixture';
import { standard } from './standard.fixture';
import { xylan } from './xylan.fixture';

const SAMPLES = { standard, atm2, iisp, ilmi, lane, pnni, xylan };

/** A switch's layers and serial numbers are fixed, and the MIBs' compliance statements allow for that. */
const READ_ONLY_IN_LAB = ['entPhysicalTable', 'ifStackTable'];

const settableColumns = (table) =>
  table.columns.filter(
    (column) =>
      isWritable(column) &&
      column.name !== lifecycleOf(table)?.column &&
      !table.index.some(({ object }) => object.name === column.name),
  );

describe.each([...new Set(catalogue.tables.map(({ module }) => module))])('%s', (module) => {
  test('has a sample for every table with something to write', () => {
    const missing = catalogue.tables
      .filter((table) => table.module === module && table.columns.some(isWritable))
      .filter(({ name }) => !READ_ONLY_IN_LAB.includes(name))
      .filter(({ name }) => !Object.values(SAMPLES).some(({ tables }) => name in tables));
    expect(missing.map(({ name }) => name)).toEqual([]);
  });
});

describe.each(Object.entries(SAMPLES))('through the %s samples', (_, { network, tables }) => {
  let harness;
  beforeAll(async () => {
    harness = await startHarness({ network, clock: manualClock() });
    return () => harness.close();
  });

  function rowsOf(device, table) {
    const path = `/devices/${harness.deviceId(device)}/tables/${table}/rows`;
    const call = async (method, instance, values) => {
      const url = instance ? `${path}/${instance}` : path;
      const { status, body } = await harness.api(method, url, values && { values });
      expect(status, `${method} ${table} ${JSON.stringify(values)}: ${body.detail}`).toBeLessThan(
        300,
      );
      return body;
    };
    const all = () => harness.lab.device(device).rows(table);
    return {
      all,
      held: (instance) => all().find((row) => row.instance === instance)?.values,
      create: async (values) => (await call('POST', undefined, values)).instance,
      edit: (instance, values) => call('PATCH', instance, values),
      remove: (instance) => call('DELETE', instance),
    };
  }

  /** Sets each column by itself, and then puts it back. */
  async function editEveryColumn(table, sample, instance) {
    const rows = rowsOf(sample.device, table.name);
    const { sets } = harness.lab.device(sample.device);

    for (const column of settableColumns(table)) {
      const { name } = column;
      if (sample.createOnly?.includes(name)) {
        expect(sample.create, `${name} is given at creation`).toHaveProperty(name);
        continue;
      }
      if (sample.lacks?.includes(name)) {
        expect(rows.held(instance)).not.toHaveProperty(name);
        continue;
      }
      const before = rows.held(instance)[name];
      const value = sample.edit?.[name] ?? nextValue(column, before);
      const sent = sets.length;
      const answer = await rows.edit(instance, { [name]: value });
      expect(JSON.stringify(sets.slice(sent)), `${name} was sent`).toContain(`"${name}"`);
      if (sample.actions?.includes(name) || !isReadable(column)) continue;

      expect(rows.held(instance)[name], `${name} on the device`).toBe(value);
      expect(answer.values[name], `${name} in the store`).toBe(value);
      if (before !== undefined) await rows.edit(instance, { [name]: before });
    }
  }

  const cases = Object.entries(tables).map(([name, sample]) => [
    catalogue.table(name).module,
    name,
    sample,
  ]);

  test.for(cases)('%s: all that %s lets a manager write is written', async ([, name, sample]) => {
    const table = catalogue.table(name);
    const lifecycle = lifecycleOf(table);
    const rows = rowsOf(sample.device, name);
    if (lifecycle) expect(sample.create ?? sample.madeByDevice, 'a row to create').toBeDefined();

    const needed = [];
    for (const [other, values] of sample.needs ?? []) {
      const others = rowsOf(sample.device, other);
      needed.unshift([others, await others.create(values)]);
    }

    const instance = sample.create
      ? await rows.create(sample.create)
      : (sample.instance ?? rows.all()[0].instance);
    const { [lifecycle?.column]: status, ...given } = sample.create ?? {};
    for (const action of sample.actions ?? []) Reflect.deleteProperty(given, action);
    expect(rows.held(instance), `made with ${status ?? 'no status'}`).toMatchObject(given);

    if (sample.editInactive) await rows.edit(instance, { [lifecycle.column]: lifecycle.inactive });
    await editEveryColumn(table, sample, instance);

    if (sample.create ?? sample.madeByDevice) {
      await rows.remove(instance);
      expect(rows.held(instance)).toBeUndefined();
    }
    for (const [others, other] of needed) if (others.held(other)) await others.remove(other);
  });
});
