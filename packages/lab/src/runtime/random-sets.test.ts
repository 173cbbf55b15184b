import { expect, test } from 'vitest';
import { atmSwitch, trunk, xylanSwitch } from '../networks/builders';
import { seededFraction } from '../simulation/seeded-fraction';
import { descriptor, labWith, link, row } from '../testing/fixture';

const OC3_CELL_RATE = 353_207;
const ROUNDS = 2000;

/** Few enough choices that SETs often meet each other's rows. */
function standardEdits(pick, address) {
  const end = () => pick(['2.0.40', '2.0.41', '3.0.40', '3.0.41']);
  const RowStatus = () =>
    pick([
      'createAndGo',
      'createAndGo',
      'createAndWait',
      'active',
      'notInService',
      'destroy',
      'destroy',
    ]);
  const traffic = () => pick([1, 1, 1, 2]);
  return [
    () => descriptor(pick([1, 2]), 'atmNoClpNoScr', [pick([1000, 200_000])], 'cbr'),
    () => row('atmTrafficDescr', pick([1, 2]), { RowStatus: RowStatus() }),
    () => link(end(), traffic(), traffic(), { ConnKind: pick(['pvc', 'pvc', 'spvcInitiator']) }),
    () => row('atmVcl', end(), { RowStatus: RowStatus() }),
    () =>
      row('atmVcCrossConnect', `${pick([1, 2])}.2.0.${pick([40, 41])}.3.0.${pick([40, 41])}`, {
        RowStatus: RowStatus(),
        AdminStatus: 'up',
      }),
    () =>
      row('atmSoftPVcc', `${end()}.1`, {
        TargetAddress: address,
        TargetSelectType: 'any',
        RowStatus: 'createAndGo',
      }),
    () => row('atmSoftPVcc', `${end()}.1`, { RowStatus: RowStatus() }),
  ];
}

function xylanEdits(pick) {
  const end = () => pick(['3.2.0.40', '3.3.0.40', '3.4.0.40']);
  const RowStatus = () => pick(['create', 'create', 'modify', 'delete', 'active', 'notActive']);
  const traffic = () => pick([1, 1, 1, 2]);
  return [
    () =>
      row('atmxTraffic', pick([1, 2]), {
        DescrType: 'atmxNoClpNoScr',
        DescrParam1: pick([1000, 200_000]),
        QoSClass: 1,
        DescrRowStatus: RowStatus(),
      }),
    () =>
      row('atmxVcl', end(), {
        ReceiveTrafficDescrIndex: traffic(),
        TransmitTrafficDescrIndex: traffic(),
        RowStatus: RowStatus(),
      }),
    () => row('atmxVcCrossConnect', `${end()}.${end()}`, { RowStatus: RowStatus() }),
    () =>
      row('xylnatmVcCrossConnect', `${end()}.${end()}`, {
        LowRxTrafficDescrIndex: traffic(),
        LowTxTrafficDescrIndex: traffic(),
        MCastEnable: pick(['enabled', 'disabled']),
        RowStatus: RowStatus(),
      }),
  ];
}

/** Returns the tables in which rows were made. */
async function churn({ device, set, clock }, editsFor, upset = () => undefined) {
  let draws = 0;
  const pick = (choices) =>
    choices[Math.floor(seededFraction(7, String(draws++)) * choices.length)];
  const edits = editsFor(pick);
  for (let round = 0; round < ROUNDS; round++) {
    const before = JSON.stringify(device.configuration());
    const outcome = await set({ ...pick(edits)(), ...pick([() => ({}), pick(edits)])() });
    if (outcome !== 'noError') expect(JSON.stringify(device.configuration())).toBe(before);
    if (round % 20 === 0) upset(pick);
    clock.advance(100);
  }
  const applied = device.sets.filter(({ outcome }) => outcome === 'applied');
  const created = applied.flatMap(({ varbinds }) =>
    varbinds.filter(({ value }) => String(value).startsWith('create')),
  );
  return new Set(created.map(({ table }) => table));
}

function removeAll(device, tables, removal) {
  for (const [table, column] of tables) {
    for (const { instance } of device.rows(table))
      device.write(table, instance, { [column]: removal });
  }
}

function expectUnburdened(device) {
  for (const { ifIndex } of device.ports) {
    const { vccs, unbooked, received } = device.physicalPort(ifIndex).load;
    expect([vccs, unbooked, received.rate.steady]).toEqual([
      0,
      { receive: OC3_CELL_RATE, transmit: OC3_CELL_RATE },
      0,
    ]);
  }
}

test('whatever befalls two switches, a refusal changes nothing and removal frees everything', async () => {
  const fixture = await labWith([atmSwitch('a'), atmSwitch('b')], [trunk('a', 1, 'b', 1)]);
  const [a, b] = fixture.lab.devices;
  const empty = a.configuration();
  const upset = (pick) =>
    pick([
      () => a.reboot(),
      () => b.reboot(),
      () => pick([a, b]).setPortUp(pick([1, 2]), pick([true, true, false])),
    ])();
  const made = await churn(
    fixture,
    (pick) => standardEdits(pick, b.ports[1].softPvcAddress),
    upset,
  );
  expect(made.size).toBe(4);
  removeAll(
    a,
    [
      ['atmSoftPVccTable', 'atmSoftPVccRowStatus'],
      ['atmVcCrossConnectTable', 'atmVcCrossConnectRowStatus'],
      ['atmVclTable', 'atmVclRowStatus'],
      ['atmTrafficDescrParamTable', 'atmTrafficDescrRowStatus'],
    ],
    'destroy',
  );
  expect(a.configuration()).toEqual(empty);
  expect(b.rows('atmTrafficDescrParamTable')).toEqual([]);
  [a, b].forEach(expectUnburdened);
});

test("the same holds for Xylan's two cross-connect tables", async () => {
  const fixture = await labWith([xylanSwitch('x')]);
  const { device } = fixture;
  const empty = device.configuration();
  expect((await churn(fixture, xylanEdits, () => device.reboot())).size).toBe(4);
  for (const { instance } of device.rows('atmxVcCrossConnectTable')) {
    const low = instance.split('.').slice(0, 4).join('.');
    device.write('atmxVclTable', low, { atmxVclRowStatus: 'delete' });
  }
  removeAll(
    device,
    [
      ['atmxVclTable', 'atmxVclRowStatus'],
      ['atmxTrafficDescrParamTable', 'atmxTrafficDescrRowStatus'],
    ],
    'delete',
  );
  expect(device.configuration()).toEqual(empty);
  expectUnburdened(device);
});
