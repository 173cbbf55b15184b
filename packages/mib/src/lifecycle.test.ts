import { expect, it } from 'vitest';
import { catalogue } from './builtin';
import { isAction, lifecycleOf } from './lifecycle';

it.each([
  ['atmVclTable', { column: 'atmVclRowStatus', inactive: 'notInService', destroy: 'destroy' }],
  [
    'atmxVclTable',
    { create: 'create', modify: 'modify', inactive: 'notActive', destroy: 'delete' },
  ],
  ['atmfNetPrefixTable', { column: 'atmfNetPrefixStatus', create: 'valid', destroy: 'invalid' }],
])('rows of %s are made and removed by its status column', (table, expected) => {
  expect(lifecycleOf(catalogue.table(table))).toMatchObject(expected);
});

it.each(['ifTable', 'system'])('rows of %s are the device’s own', (table) => {
  expect(lifecycleOf(catalogue.table(table))).toBeUndefined();
});

it.each([
  ['atmSoftPVccRestart', true],
  ['lesErrCtlClearLog', true],
  ['xylnatmInterfaceClearPortStats', true],
  ['ifAdminStatus', false],
  ['ifOperStatus', false],
])('setting %s starts something: %s', (name, expected) => {
  expect(isAction(catalogue.object(name))).toBe(expected);
});
