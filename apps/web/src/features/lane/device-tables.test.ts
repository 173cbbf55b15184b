import { catalogue } from '@atm-console/mib/builtin';
import { expect, test } from 'vitest';
import * as parts from './device-tables';

test('a device’s tab has a place for every table of the LANE modules', () => {
  const placed = Object.values(parts).flatMap((looks) => looks.map(({ table }) => table));
  const due = catalogue.tables.filter(({ module }) => module.startsWith('LAN-EMULATION'));
  expect(placed.sort()).toEqual(due.map(({ name }) => name).sort());
});
