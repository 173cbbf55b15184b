import { encodeValue } from '@atm-console/mib';
import { catalogue } from '@atm-console/mib/builtin';
import { expect, onTestFinished, test } from 'vitest';
import { seededFraction } from '../../simulation/seeded-fraction';
import { manualClock, randomNetwork, startLab } from '../../index';

const valuesOf = (device, table) => device.rows(table).map(({ values }) => values);
const lowestRows = (device, table) =>
  valuesOf(device, table).filter((row) => row.pnniNodeIndex === 1);

/** Each event returns the way to put it right. */
function eventsOf(lab, pick) {
  const switches = lab.devices.filter(({ spec }) => spec.pnni);
  const setting = (table, column, value) => () => {
    const device = pick(switches);
    const { instance, values } = pick(device.rows(table));
    device.write(table, instance, { [column]: value });
    return () => device.write(table, instance, { [column]: values[column] });
  };
  return [
    () => {
      const trunk = pick(lab.trunks);
      trunk.cut();
      return trunk.mend;
    },
    () => {
      const device = pick(switches);
      device.setPnniFaults(
        pick([{ deafPorts: [3] }, { unsyncedPorts: [3] }, { overloaded: true }]),
      );
      return () => device.setPnniFaults({});
    },
    () => pick(lab.devices).reboot(),
    setting('pnniNodeTable', 'pnniNodeAdminStatus', 'down'),
    setting('pnniNodeTable', 'pnniNodeComplexRep', 'true'),
    setting('pnniNodePglTable', 'pnniNodePglLeadershipPriority', 0),
    setting('pnniIfTable', 'pnniIfAggrToken', 3),
    setting('pnniIfTable', 'pnniIfAdmWeightCbr', 16_777_215),
  ];
}

/** Each link in a map is in its own node's link table, in working order, and has metrics. */
function checkMap(lab, viewer) {
  const tags = new Set(lowestRows(viewer, 'pnniMetricsTable').map((row) => row.pnniMetricsTag));
  const working = new Set(
    lab.devices.flatMap((device) => {
      const ids = new Map(
        valuesOf(device, 'pnniNodeTable').map((row) => [row.pnniNodeIndex, row.pnniNodeId]),
      );
      return valuesOf(device, 'pnniLinkTable')
        .filter((row) => ['twoWayInside', 'commonOutside'].includes(row.pnniLinkHelloState))
        .map((row) => `${ids.get(row.pnniNodeIndex)} ${row.pnniLinkPortId}`);
    }),
  );
  for (const row of lowestRows(viewer, 'pnniMapTable')) {
    expect(tags).toContain(row.pnniMapMetricsTag);
    if (row.pnniMapType === 'node') continue;
    expect(working).toContain(`${row.pnniMapOriginatingNodeId} ${row.pnniMapOriginatingPortId}`);
  }
}

function checkSyntax(device) {
  for (const { name, columns } of catalogue.tables.filter(({ module }) => module === 'PNNI-MIB')) {
    for (const values of valuesOf(device, name)) {
      for (const column of columns) encodeValue(column.syntax, values[column.name]);
    }
  }
}

test.each([1, 2])(
  'whatever befalls network %i, maps follow links, and mending restores all',
  async (seed) => {
    const clock = manualClock();
    const network = randomNetwork(seed, { switches: 6, others: 1, noMapShare: 0, softPvcs: 8 });
    const lab = await startLab(network, { clock });
    onTestFinished(() => lab.close());
    let throws = 0;
    const pick = (items) =>
      items[Math.floor(seededFraction(seed, `event ${throws++}`) * items.length)];
    const maps = () => lab.devices.map((device) => device.rows('pnniMapNodeTable'));
    const before = maps();

    const mends = Array.from({ length: 15 }, () => {
      const mend = pick(eventsOf(lab, pick))();
      clock.advance(20_000);
      const viewer = pick(lab.devices);
      checkMap(lab, viewer);
      checkSyntax(viewer);
      return mend;
    });
    for (const mend of mends.reverse()) mend?.();
    clock.advance(20_000);

    expect(maps()).toEqual(before);
    expect(lab.calls()).toHaveLength(8);
    const links = lab.devices.flatMap((device) => device.rows('atmVclTable'));
    expect(links).toHaveLength(2 * lab.calls().flatMap(({ hops }) => hops).length);
  },
);
