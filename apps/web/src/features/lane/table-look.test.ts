import { catalogue } from '@atm-console/mib/builtin';
import { expect, test } from 'vitest';
import * as client from './client-tables';
import * as lecs from './lecs-tables';
import * as server from './server-tables';

test('a device’s tab has a place for every table of the LANE modules', () => {
  const placed = Object.values({ ...lecs, ...server, ...client }).flatMap((looks) =>
    looks.map(({ table }) => table),
  );
  const due = catalogue.tables.filter(({ module }) => module.startsWith('LAN-EMULATION'));
  expect(placed.sort()).toEqual(due.map(({ name }) => name).sort());
});
