import { atmSwitch, endSystem, idslShelf, pnniSwitch, trunk, xylanSwitch } from '@atm-console/lab';
import { catalogue } from '@atm-console/mib/builtin';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { startHarness } from '../../testing';

const [A, B] = ['47000580ffe10000000000000a', '47000580ffe10000000000000b'];
const PORT_2_OF_A = `${A}40000c80010200`;
const NOWHERE = '45000012345678901f0000000000aabbccddee00';
const ESI = '0020481a3c51';
/** Lengths on and off the edges of octets and digits, all over one address. */
const ROUTED = '39b5e7d3a9c6f18e5a7b3d9c6e';
const LENGTHS = [0, 1, 7, 13, 22, 36, 43, 64, 101];

const binary = (hex) => BigInt(`0x1${hex}`).toString(2).slice(1);
const hexOf = (bits) =>
  bits.padEnd(160, '0').replace(/.{4}/g, (digit) => parseInt(digit, 2).toString(16));
const softPvc = (vci, address) => ({
  kind: 'soft-pvc',
  from: { ifIndex: 3, vpi: 1, vci },
  to: [{ address }],
  traffic: { category: 'ubr', pcr: 100 },
});

let harness;
beforeAll(async () => {
  const routes = LENGTHS.map((bits) => ({
    prefix: hexOf(binary(ROUTED).slice(0, bits)),
    bits,
    ifIndex: 201,
  }));
  const devices = [
    pnniSwitch('a', {
      prefix: A,
      portCount: 4,
      ilmi: { edition: 'ilmi4.0', ports: { 4: { endSystems: [ESI] } } },
    }),
    pnniSwitch('b', {
      prefix: B,
      portCount: 4,
      circuits: [softPvc(40, PORT_2_OF_A), softPvc(41, PORT_2_OF_A), softPvc(42, NOWHERE)],
    }),
    idslShelf('shelf', { lineCount: 1, iisp: { prefix: '47000580ffe10000000000000c', routes } }),
    xylanSwitch('xylan', { portCount: 4 }),
    atmSwitch('plain', { portCount: 4 }),
    endSystem('host'),
  ];
  harness = await startHarness({
    network: { devices, trunks: [trunk('a', 1, 'b', 1), trunk('a', 3, 'host', 1)] },
  });
});
afterAll(() => harness.close());

const get = async (path) => (await harness.api('GET', path)).body;
const find = async (q) => (await get(`/addresses?q=${encodeURIComponent(q)}`)).items;
const values = (items) => items.map(({ value }) => value);

it('reads every object of the catalogue that holds an ATM address or prefix', () => {
  const HOLDS = /^(AtmAddr|AtmAddress|AtmLaneAddress|PnniAtmAddr|\w*Prefix)$/;
  const sources = harness.console.registries.addresses.combined();
  const read = new Set(sources.flatMap(({ columns }) => columns));
  const objects = catalogue.tables.flatMap(({ index, columns }) => [
    ...index.map(({ object }) => object),
    ...columns,
  ]);
  const unread = objects.filter(
    ({ name, syntax }) => HOLDS.test(syntax.convention ?? '') && !read.has(name),
  );
  // A mask, the patterns that servers make their addresses from, and answers to a manager's query.
  expect(
    unread.filter(({ name }) => !/Mask$|Spec$|Query/.test(name)).map(({ name }) => name),
  ).toEqual([]);
  expect(read.size).toBeGreaterThan(50);
});

describe('an address', () => {
  it('comes first however it is pasted, and then the prefixes over it, the longest first', async () => {
    const found = await find('0x47.0005.80FF.E100.0000.0000.000A 4000:0c80:0102 00');
    expect(found[0]).toMatchObject({
      value: PORT_2_OF_A,
      covers: false,
      owner: {
        deviceName: 'a',
        portName: 'ATM1/2',
        role: 'soft-pvc-address',
        by: 'address',
        stale: false,
      },
    });
    expect(found.slice(1, 3)).toMatchObject([
      { value: `${PORT_2_OF_A.slice(0, 38)}/152`, covers: true },
      { value: `${A}/104`, covers: true, owner: { deviceName: 'a' } },
    ]);
    expect(found.at(-1)).toMatchObject({ value: '/0', owner: null });
  });

  it('is seen once at each port that calls it', async () => {
    const { items } = await get(`/addresses/sightings?value=${PORT_2_OF_A}`);
    const targets = items.filter(({ role }) => role === 'target');
    expect(targets).toMatchObject([
      { deviceName: 'b', portName: 'ATM1/3', table: 'atmSoftPVccTable' },
    ]);
  });

  it('has an owner by itself, by another selector or by a prefix, or else none', async () => {
    const asked = [`${A}${ESI}00`, `${A}${ESI}7f`, `${B}ffffffffffff00`, NOWHERE];
    const { owners } = await get(`/addresses/owners?addresses=${asked}`);
    expect(asked.map((address) => owners[address])).toMatchObject([
      { deviceName: 'a', portName: 'ATM1/4', by: 'address' },
      { deviceName: 'a', portName: 'ATM1/4', by: 'end-system' },
      { deviceName: 'b', by: 'prefix' },
      undefined,
    ]);
  });

  it('is found by its ESI, its start, its role and its device', async () => {
    expect(values(await find('00:20:48:1A:3C:51'))).toEqual([`${A}${ESI}00`]);
    expect(values(await find('45.0000'))).toEqual([NOWHERE]);
    expect(await find('plain soft pvc')).toHaveLength(4);
    expect((await get(`/addresses?role=target&device=${harness.deviceId('b')}`)).total).toBe(2);
  });

  it('is in the global search with its owner, which a VPI/VCI does not bring up', async () => {
    const hits = async (q) =>
      (await get(`/search?q=${q}`)).items.filter(({ kind }) => kind === 'address');
    expect(await hits('0020.481a.3c51')).toMatchObject([
      {
        title: '47.0005.80ff.e100.0000.0000.000a.0020.481a.3c51.00',
        detail: 'Registered address · a ATM1/4',
      },
    ]);
    expect(await hits('10/5')).toEqual([]);
  });
});

describe('prefixes', () => {
  const routesFor = async (q) =>
    (await get(`/addresses?role=route&q=${q}`)).items.map(({ value }) =>
      Number(value.split('/')[1]),
    );

  it('cover an address up to the first bit that differs', () =>
    fc.assert(
      fc.asyncProperty(fc.nat(103), async (flipped) => {
        const bits = [...binary(ROUTED)]
          .map((bit, at) => (at === flipped ? 1 - bit : bit))
          .join('');
        expect(await routesFor(hexOf(bits))).toEqual(
          LENGTHS.filter((length) => length <= flipped).reverse(),
        );
      }),
      {
        seed: 1,
        numRuns: 40,
        examples: LENGTHS.flatMap((length) => [[length], [Math.max(0, length - 1)]]),
      },
    ));

  it('find what lies under them, bit by bit', async () => {
    // 0x39b5 is 0011 1001 1011 0101.
    expect(await routesFor('39b4/14')).toHaveLength(LENGTHS.length);
    expect(await routesFor('39b0/14')).toEqual([13, 7, 1, 0]);
  });
});

describe('the directory', () => {
  it('reads a Xylan port’s address from text, and no address from other text', async () => {
    const setAddress = async (text) => {
      const wire = { type: 'OctetString', value: Buffer.from(text) };
      harness.lab.device('xylan').quirks.overrides = { 'xylnatmInterfaceAtmAddress.3.2': wire };
      await harness.poll('xylan');
      return (await get(`/addresses?q=c0ffee&device=${harness.deviceId('xylan')}`)).items;
    };
    expect(await setAddress(`${A}C0FFEE00000100`)).toMatchObject([{ owner: { portName: '3/2' } }]);
    expect(await setAddress('c0ffee machine')).toEqual([]);
  });

  it('tells of a change only when there is one, and forgets an end system with its port', async () => {
    const topics = [];
    const stop = harness.console.context.events.subscribe(({ topic }) => topics.push(topic));
    await harness.poll('a');
    expect(topics).not.toContain('addresses');

    harness.lab.device('a').setPortUp(4, false);
    await harness.poll('a');
    stop();
    expect(topics).toContain('addresses');
    expect(await find(ESI)).toEqual([]);
  });

  it('keeps what a silent device had, as stale, and drops it with the device', async () => {
    const device = harness.deviceId('plain');
    harness.lab.device('plain').silent = true;
    await harness.poll('plain');
    expect((await get(`/addresses?device=${device}`)).items[0].owner.stale).toBe(true);
    await harness.api('DELETE', `/devices/${device}`);
    expect((await get(`/addresses?device=${device}`)).total).toBe(0);
  });

  it.each([
    ['nothing', ''],
    ['text', 'xyz'],
    ['too many', Array(101).fill('47').join()],
  ])('refuses to look up the owners of %s', async (_, addresses) => {
    const { status, body } = await harness.api('GET', `/addresses/owners?addresses=${addresses}`);
    expect([status, body.detail]).toEqual([422, expect.stringContaining('up to 100 addresses')]);
  });
});
