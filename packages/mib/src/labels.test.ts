import { expect, it } from 'vitest';
import { catalogue } from './builtin';
import { enumerationLabel, objectLabel } from './index';

it.each([
  ['atmVclTable', 'atmVclAdminStatus', 'Admin status'],
  ['atmVclTable', 'atmVclVpi', 'VPI'],
  ['atmVclTable', 'atmVclCrossConnectIdentifier', 'Cross-connect identifier'],
  ['atmVclTable', 'ifIndex', 'Interface index'],
  ['atmSoftPVccTable', 'atmVclVci', 'VCI'],
  ['atmSoftPVccTable', 'atmSoftPVccTargetAddress', 'Target address'],
  ['atmVcCrossConnectTable', 'atmVcCrossConnectL2HOperStatus', 'Low-to-high oper status'],
  ['atmInterfaceConfTable', 'atmInterfaceMaxVccs', 'Max VCCs'],
  ['atmTrafficDescrParamTable', 'atmTrafficDescrParam1', 'Param 1'],
  ['avIdslAlarmTable', 'avIdslAlarmSESDailyCust', 'SES daily customer'],
  ['system', 'sysLocation', 'Location'],
])('in %s, heads %s "%s"', (table, object, label) => {
  expect(objectLabel(catalogue.table(table), catalogue.object(object))).toBe(label);
});

it.each([
  ['establishmentInProgress', 'Establishment in progress'],
  ['aal5', 'AAL5'],
  ['e3', 'E3'],
  ['nni-iisp-user', 'NNI IISP user'],
  ['avIdslUpStateTraining', 'Training'],
  ['p2p', 'Point-to-point'],
])('words the label %s as "%s"', (label, wording) => {
  expect(enumerationLabel(label)).toBe(wording);
});

it('never gives two objects of a table the same heading', () => {
  for (const table of catalogue.tables) {
    const objects = new Set([...table.index.map(({ object }) => object), ...table.columns]);
    const labels = [...objects].map((object) => objectLabel(table, object));
    expect(labels).toEqual([...new Set(labels)]);
  }
});
