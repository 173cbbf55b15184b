import { atmSwitch, endSystem, trunk } from '@atm-console/lab';
import { catalogue } from '@atm-console/mib/builtin';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { startHarness } from '../../testing';

const PREFIX = '47000580ffe100000000000001';
const NEW_PREFIX = '39840f8001bc61de8100000002';
const LECS = `${PREFIX}00a03e00000100`;
const service = (name, category) => ({
  provider: 'Carrier',
  name,
  client: 'PPP',
  category,
  layer3: '0bcf',
});
const ending = (vci, traffic) => ({
  kind: 'terminated',
  from: { ifIndex: 1, vpi: 1, vci },
  traffic,
});
const offer = (vci, more) => ({
  ifIndex: 1,
  vpi: 1,
  vci,
  service: service('Voice', 'cbr'),
  ...more,
});
const CBR = { category: 'cbr', pcr: 171 };

const network = {
  devices: [
    atmSwitch('new', {
      prefix: PREFIX,
      portCount: 4,
      ilmi: { edition: 'ilmi4.0', services: [{ kind: 'lecs', address: LECS }] },
      circuits: [
        ending(40, { category: 'abr', pcr: 9000, mcr: 100 }),
        ...[41, 42, 43].map((vci) => ending(vci, CBR)),
      ],
      autoConfig: {
        offers: [
          offer(40, {
            service: service('Internet', 'abr'),
            aal: 'aal5',
            profile: { atmfAAL5MaxCpcsSduSizeForward: 1502, atmfAAL5Vcci: 7 },
          }),
          offer(41, {
            name: 'Lines',
            aal: 'aal2',
            profile: { atmfAAL2SscsIeeeOui: 5, atmfAAL2CpsCIDUpperLimit: 31 },
          }),
          offer(42, { aal: 'aal2', profile: { atmfAAL2ConfigResponsibility: 'lesEoc' } }),
          offer(43, { aal: 'aal1' }),
        ],
      },
    }),
    atmSwitch('old', {
      portCount: 4,
      version: '1',
      edition: 'rfc1695',
      ilmi: { edition: 'uni3.1' },
    }),
    atmSwitch('plain', { portCount: 4 }),
    endSystem('host', { autoConfig: { abilities: { aals: ['aal5'] } } }),
  ],
  trunks: [trunk('new', 1, 'host', 1), trunk('new', 2, 'old', 1), trunk('new', 3, 'plain', 1)],
};

let harness;
beforeAll(async () => {
  harness = await startHarness({ network });
});
afterAll(() => harness.close());

const pathOf = (device, path) => `/devices/${harness.deviceId(device)}/${path}`;
const get = async (device, path) => (await harness.api('GET', pathOf(device, path))).body;
const disagreements = async () =>
  (await harness.api('GET', '/topology/disagreements')).body.items
    .map(({ from, to, conflicts }) => [
      [from.deviceName, to.deviceName].sort().join(),
      conflicts.map(({ term }) => term),
    ])
    .sort();
const wordsOf = (settings) =>
  Object.fromEntries(settings.map(({ label, value }) => [label, value]));

describe('ports', () => {
  it('have their terms, services, addresses and neighbour', async () => {
    expect(await get('new', 'ilmi/ports?index=1')).toMatchObject({
      total: 1,
      complete: true,
      stale: false,
      items: [
        {
          name: 'ATM1/1',
          state: 'up',
          terms: { vpiBits: '8', uniVersion: 'UNI 4.0', deviceType: 'Switch' },
          vccs: { configured: 6, max: 4096 },
          cells: null,
          addresses: 1,
          services: [{ name: 'LECS', address: LECS }],
          neighbour: { deviceName: 'host', ilmiIndex: 0, terms: { deviceType: 'End system' } },
          conflicts: [],
        },
      ],
    });
  });

  it('of UNI 3.1 have their line and counters, and are at odds with ILMI 4.0', async () => {
    expect((await get('old', 'ilmi/ports')).items[0]).toMatchObject({
      transmission: 'SONET STS-3c',
      cells: { received: 0, dropped: 0, transmitted: 0 },
      neighbour: { deviceName: 'new', portName: 'ATM1/2' },
      conflicts: [{ term: 'uniVersion' }, { term: 'ilmiVersion' }],
    });
  });

  it('list their connections with traffic and ABR parameters', async () => {
    const { items, total } = await get('host', 'ilmi/connections?index=0&q=abr');
    expect(total).toBe(1);
    expect(items[0]).toMatchObject({
      vpi: 1,
      vci: 40,
      transmit: { traffic: { category: 'abr', pcr: 9000, mcr: 100 } },
    });
    expect(wordsOf(items[0].abr)).toMatchObject({
      'Increase factor (RIF)': '1/16',
      'Idle time (ADTF)': '500 ms',
    });
    expect((await get('new', 'ilmi/connections?index=1&level=vp')).total).toBe(0);
  });
});

it('lists a trunk for as long as its ends disagree, also where one end has only ATM-MIB', async () => {
  const old = ['new,old', ['uniVersion', 'ilmiVersion']];
  const setBits = (atmInterfaceMaxActiveVciBits) =>
    harness.api('PATCH', pathOf('plain', 'tables/atmInterfaceConfTable/rows/1'), {
      values: { atmInterfaceMaxActiveVciBits },
    });
  expect(await disagreements()).toEqual([old]);
  await setBits(10);
  expect(await disagreements()).toEqual([old, ['new,plain', ['vciBits']]]);
  await setBits(14);
  expect(await disagreements()).toEqual([old]);
});

describe('auto-configuration', () => {
  it('joins each connection to its service and to the parts of its profile that apply', async () => {
    const { items, failure } = await get('new', 'auto-config');
    const [data, lines, byEoc, broken] = items;
    expect(failure).toBeNull();
    expect(data).toMatchObject({
      portName: 'ATM1/1',
      aal: 'AAL5',
      service: {
        name: 'Internet',
        category: 'ABR',
        conformance: 'ABR',
        layer2: 'None',
        layer3: 'PPP',
      },
    });
    expect(wordsOf(data.profile.settings)).toEqual({
      'Largest frame in': '1,502 octets',
      'Signalling VCCI': '7',
    });
    expect(lines.service.conformance).toBe('CBR.1');
    expect(wordsOf(lines.profile.settings)).toMatchObject({
      'PCM encoding': 'A-law',
      'Highest CID': '31',
    });
    expect(wordsOf(lines.profile.settings)).not.toHaveProperty('Codec profile OUI');
    expect(wordsOf(byEoc.profile.settings)).toEqual({ 'Configured by': 'The loop emulation EOC' });
    expect(broken).toMatchObject({
      profile: null,
      problems: ['The device has no AAL1 profile 0.'],
    });
  });

  it('names the row of the last failure, and dates it once its trap comes', async () => {
    const { items, failure } = await get('host', 'auto-config');
    expect(failure).toMatchObject({
      reason: 'The AAL or its profile is not supported',
      object: 'AAL2 profile 1',
      pointer: 'atmfAAL2ProfileIndex.1',
      reportedAt: null,
    });
    expect(items.filter(({ blamed }) => blamed).map(({ name }) => name)).toEqual(['Lines']);

    harness.lab.device('host').reboot();
    await expect
      .poll(async () => (await get('host', 'auto-config')).failure.reportedAt, { timeout: 20_000 })
      .not.toBeNull();
  });
});

describe('an agent of ILMI proper', () => {
  async function expectReadWhole({ api, lab, deviceId }) {
    const agent = lab.device('host');
    const tables = catalogue.tables.filter(
      ({ name }) => name.startsWith('atmf') && !name.includes('Stats'),
    );
    for (const { name } of tables) {
      const { body } = await api('GET', `/devices/${deviceId('host')}/tables/${name}`);
      expect({ name, complete: body.complete, items: body.items }).toEqual({
        name,
        complete: true,
        items: agent.rows(name),
      });
    }
    expect(agent.rows('atmfVccTable')).toHaveLength(6);
  }

  it('is read whole in messages of 484 octets', async () => {
    await harness.poll('host');
    await expectReadWhole(harness);
  });

  it('is read whole if it drops what would be larger', async () => {
    const [upstream, , , host] = network.devices;
    const devices = [upstream, { ...host, quirks: { ...host.quirks, oversize: 'drop' } }];
    const silent = await startHarness({
      network: { devices, trunks: network.trunks.slice(0, 1) },
      snmp: { timeoutMs: 200, retries: 1 },
    });
    onTestFinished(() => silent.close());
    await expectReadWhole(silent);
  });

  it('is read again on its trap, although that names port 0 of 0.0.0.0', async () => {
    const values = {
      atmVclReceiveTrafficDescrIndex: 2,
      atmVclTransmitTrafficDescrIndex: 2,
      atmVclRowStatus: 'createAndGo',
    };
    harness.lab.device('new').write('atmVclTable', '1.2.99', values);
    await expect
      .poll(async () => (await get('host', 'ilmi/connections?index=0&q=2/99')).total, {
        timeout: 20_000,
      })
      .toBe(1);
  });

  it.each([false, true])(
    'takes a prefix, gives it up and takes it again (keeping invalid rows: %s)',
    async (keepsInvalidRows) => {
      const devices = [endSystem('host', { ilmi: { edition: 'uni3.1', keepsInvalidRows } })];
      const { api, lab, deviceId, close } = await startHarness({ network: { devices } });
      onTestFinished(close);
      const rows = `/devices/${deviceId('host')}/tables/atmfNetPrefixTable/rows`;
      const add = () =>
        api('POST', rows, { values: { atmfNetPrefixPort: 0, atmfNetPrefixPrefix: NEW_PREFIX } });
      const valid = () =>
        lab
          .device('host')
          .rows('atmfNetPrefixTable')
          .filter(({ values }) => values.atmfNetPrefixStatus === 'valid');

      const { status, body } = await add();
      expect([status, valid().length]).toEqual([201, 1]);
      expect([(await api('DELETE', `${rows}/${body.instance}`)).status, valid().length]).toEqual([
        200, 0,
      ]);
      expect([(await add()).status, valid().length]).toEqual([201, 1]);
    },
  );
});
