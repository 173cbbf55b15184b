import { expect, it } from 'vitest';
import { catalogue } from './builtin';
import { decodeIndex, enumerationLabel, objectLabel, rowLabel, tableLabel } from './index';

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
  ['true', 'Yes'],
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

it.each([
  ['atmVclTable', 'ATM VCL'],
  ['xylnatmVclStatTable', 'Xylan VCL stat'],
  ['avIdslCurrHourTable', 'IDSL current hour'],
  ['pgIISPRouteAddrTable', 'IISP route address'],
])('calls %s "%s"', (table, label) => {
  expect(tableLabel(table)).toBe(label);
});

it.each([
  ['atmVclTable', '5.8.35', 'ATM1/0/2, VPI 8, VCI 35'],
  ['atmVclTable', '6.8.35', 'interface 6, VPI 8, VCI 35'],
  ['atmxVplTable', '3.1.8', 'slot 3, port 1, VPI 8'],
  ['system', '0', ''],
])('in %s, calls the row %s "%s"', (name, instance, label) => {
  const table = catalogue.table(name);
  const describe = (object, value) =>
    object.name === 'ifIndex' && value === 5 ? 'ATM1/0/2' : value;
  expect(rowLabel(table, decodeIndex(table, instance), describe)).toBe(label);
});
