import { atmSwitch, manualClock, startLab } from '@atm-console/lab';
import { catalogue } from '@atm-console/mib/builtin';
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { corpusPath } from './corpus';

const published = corpusPath('reference-mibs', 'modules');
const FOLDERS = {
  rfc3606: published,
  draft: `${published}:${corpusPath('reference-mibs', 'variants', 'atm2-draft')}`,
};

const traffic = { category: 'ubr', pcr: 1000 };
const circuits = [
  { kind: 'terminated', from: { ifIndex: 1, vpi: 1, vci: 40 }, traffic },
  { kind: 'terminated', from: { ifIndex: 1, vpi: 7 }, traffic },
];

/** What Net-SNMP makes of an agent of one edition, with the published module of one. */
async function walk(edition, module) {
  const spec = atmSwitch('a', { portCount: 2, atm2: { edition }, circuits });
  const lab = await startLab({ devices: [spec] }, { clock: manualClock() });
  onTestFinished(() => lab.close());
  const { host, port } = lab.device('a');
  const mibs = ['-M', FOLDERS[module], '-m', 'ATM2-MIB', '-Osb'];
  const target = ['-v2c', '-c', 'public', '-t', '20', `${host}:${port}`, catalogue.oid('atm2MIB')];
  const { stdout } = await promisify(execFile)('snmpwalk', [...mibs, ...target]);
  return [...new Set(stdout.match(/^\w+(?=\.)|Wrong Type/gm))];
}

const unknownToUs = (names) => names.filter((name) => !catalogue.findObject(name));

test('the lab’s RFC 3606 agent has only that module’s objects, with their types', async () => {
  const names = await walk('rfc3606', 'rfc3606');
  expect(names).toContain('atmIntfIlmiAdminStatus');
  expect(unknownToUs(names)).toEqual([]);
});

test('its draft agent has only the draft’s, which are ours but for two names', async () => {
  expect(unknownToUs(await walk('draft', 'draft'))).toEqual([
    'atmVplStatTaggedOuts',
    'atmVclStatTaggedOuts',
  ]);
  expect(unknownToUs(await walk('rfc3606', 'draft'))).toContain('atmInterfaceExtEntry');
});
