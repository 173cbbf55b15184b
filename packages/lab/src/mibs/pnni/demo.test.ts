import { encodeValue } from '@atm-console/mib';
import { catalogue } from '@atm-console/mib/builtin';
import { expect, onTestFinished, test } from 'vitest';
import { demoNetwork, manualClock, startLab } from '../../index';

test('the demo has rows in all 22 tables, each whole and within its syntax', async () => {
  const lab = await startLab(demoNetwork(), { clock: manualClock() });
  onTestFinished(() => lab.close());
  const tables = catalogue.tables.filter(
    ({ module, index }) => module === 'PNNI-MIB' && index.length > 0,
  );
  expect(tables).toHaveLength(22);

  for (const { name, columns } of tables) {
    const rows = ['duluth-core', 'hibbing-edge'].flatMap((device) => lab.device(device).rows(name));
    expect(rows.length, name).toBeGreaterThan(0);
    const unfit = columns.filter((column) =>
      rows.some(({ values }) => {
        try {
          return !encodeValue(column.syntax, values[column.name]);
        } catch {
          return true;
        }
      }),
    );
    expect(unfit.map((column) => column.name)).toEqual([]);
  }
  expect(lab.calls().filter(({ kind }) => kind === 'svc')).toHaveLength(5);
  expect(lab.wiring().filter(({ pnni, ilmi }) => !pnni && !ilmi)).toHaveLength(1);
  expect(new Set(lab.devices.map(({ port }) => port)).size).toBe(1);
});
