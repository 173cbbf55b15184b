import { atmSwitch, trunk, xylanSwitch } from '@atm-console/lab';
import fc from 'fast-check';
import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { loadSnapshot, loadStates, snapshotOf } from '../../../devices/polling/repository';
import { requireDevice } from '../../../devices/registry/repository';
import { MINUTE, SECOND } from '../../../monitoring/alarms/timeline.fixture';
import { EXHAUSTIVE } from '../../../testing/exhaustive';
import { startRecord } from '../../../tools/records/record.fixture';
import { readInventory } from '../../inventory/inventory';
import { syncInventory } from '../../inventory/subscriber';
import { reproject } from './subscriber';

/** These are emptied and made again. The circuits are the record, so they are only looked at anew. */
const DERIVED = ['ports', 'links', 'cross_connects', 'descriptors', 'connection_links', 'drift'];
const VIEWS = [...DERIVED, 'circuits', 'soft_pvc_targets', 'port_records'];

const SWITCHES = {
  rfc2515: atmSwitch('a', { vcls: 12 }),
  rfc1695: atmSwitch('a', { vcls: 12, edition: 'rfc1695' }),
  xylan: xylanSwitch('a', { vcls: 12 }),
};

/** What may happen to a switch. Some of it is refused, as any random request may be. */
async function happenings(t, spec, { a, b, n }) {
  const [id, device] = [t.deviceId('a'), t.lab.device('a')];
  const [prefix, create, destroy] =
    spec.kind === 'xylan-switch'
      ? ['atmx', 'create', 'delete']
      : ['atm', 'createAndWait', 'destroy'];
  const [links, joins] = [`${prefix}Vcl`, `${prefix}VcCrossConnect`];
  const pick = (items) => items[(8 * a + b) % items.length];

  // Port 0 has the trunk.
  const portAt = (at) => spec.ports[1 + (at % 7)];
  const ports = await t.all(t.path('a', '/ports'));
  const ifIndexAt = (at) => ports.find(({ name }) => name === portAt(at).name)?.ifIndex;
  const end = (at, vci) => ({ deviceId: id, ifIndex: ifIndexAt(at) ?? 999, vpi: 0, vci });
  const far = { deviceId: t.deviceId('b'), ifIndex: 2 };
  const traffic = { category: 'cbr', pcr: 100 + n };
  const circuit = { kind: 'cross-connect', level: 'vc', from: end(a, 40 + n), traffic };

  const ask = async (...request) => (await t.api(...request)).status < 300;
  const make = (more) => ask('POST', '/connections', { ...circuit, ...more });
  const onOne =
    (list, method, rest, body, suits = () => true) =>
    async () =>
      ask(method, `${list}/${pick((await t.all(list)).filter(suits))?.id}${rest}`, body);
  const poll = (ms = SECOND) => t.pollAfter(ms).then(() => true);

  /** As another manager. The console learns of it by a poll, or else as a trap would have it read. */
  const outside =
    (entry, values, alter = (instance) => instance) =>
    async () => {
      const rows = device.rows(`${entry}Table`);
      const loose = rows.filter((row) => !row.values[`${links}CrossConnectIdentifier`]);
      const instance = pick(loose.length > 0 ? loose : rows)?.instance;
      try {
        device.write(`${entry}Table`, alter(instance), values);
      } catch {
        return false;
      }
      if (n % 3 === 0) return poll();
      await t.console.services.poller.refresh(id, [
        { table: `${entry}Table`, instance: alter(instance) },
        ...device
          .rows(`${links}Table`)
          .map((row) => ({ table: `${links}Table`, instance: row.instance })),
      ]);
      return true;
    };

  const unjoin = outside(joins, { [`${joins}RowStatus`]: destroy });

  return {
    join: () => make({ to: end(b, 50 + n) }),
    tree: () => make({ leaves: [end(b, 60 + n), end(b + 1, 60 + n)] }),
    terminate: () => make({ kind: 'terminated' }),
    call: () => make({ kind: 'soft-pvc', to: far }),
    called: () =>
      make({ kind: 'soft-pvc', from: { ...far, vpi: 0, vci: 80 + n }, to: end(b, 80 + n) }),
    pvc: () => make({ kind: 'pvc', to: { ...far, vpi: 0, vci: 90 + n } }),
    leaf: onOne('/connections', 'POST', '/leaves', { to: end(b, 70 + n) }, (one) => one.multipoint),
    rename: onOne('/connections', 'PATCH', '', { name: `Depot ${a}${b}${n}` }),
    retraffic: onOne('/connections', 'PATCH', '', { traffic }),
    takeDown: onOne('/connections', 'POST', '/take-down'),
    remove: onOne('/connections', 'DELETE', ''),
    repair: onOne('/drift', 'POST', '/repair', undefined, (one) => one.repairable),
    accept: onOne('/drift', 'POST', '/accept'),
    unjoin,
    disable: outside(joins, { [`${joins}AdminStatus`]: 'down' }),
    unlink: () => unjoin().then(outside(links, { [`${links}RowStatus`]: destroy })),
    debris: outside(links, { [`${links}RowStatus`]: create }, (at) => `${at}${n}`),
    port() {
      if (!ifIndexAt(a)) return false;
      device.setPortUp(ifIndexAt(a), n % 2 === 0);
      return poll();
    },
    card() {
      if (ifIndexAt(6)) device.removeCard(portAt(6).slot, { leaveFarLinks: n % 2 === 0 });
      else device.insertCard(portAt(6).slot);
      return poll();
    },
    renumber: () => (device.reboot({ renumber: true }), poll(3 * MINUTE)),
    wipe: () => (device.reboot({ loseConfiguration: true }), poll(3 * MINUTE)),
    async restore() {
      const lost = await t.all('/drift', 'lost=true&repairable=true');
      for (const item of lost) await ask('POST', `/drift/${item.id}/repair`);
      return lost.length > 0;
    },
  };
}

async function contentOf(db) {
  const content = {};
  for (const view of VIEWS) {
    const order = view === 'circuits' ? 'id' : 'key';
    content[view] = await db
      .selectFrom(view)
      .selectAll()
      .orderBy('device_id')
      .orderBy(order)
      .execute();
  }
  return content;
}

/** The views as they are kept, and as they are when made afresh in a transaction that is undone. */
async function keptAndRebuilt(t) {
  await t.console.services.connections.caughtUp();
  const db = await t.console.context.db.startTransaction().execute();
  try {
    const kept = await contentOf(db);
    for (const view of DERIVED) await db.deleteFrom(view).execute();
    const now = t.clock.now();
    const { dialects } = t.console.context;
    for (const name of ['a', 'b']) {
      const device = await requireDevice(db, t.deviceId(name));
      // Under revisions that no cache knows, the rows come from the store.
      const states = await loadStates(db, device.id);
      for (const state of states.values()) state.revision &&= randomUUID();
      await syncInventory(
        { db, device, now },
        await readInventory(dialects, snapshotOf(db, device, states)),
      );
    }
    for (const name of ['a', 'b'])
      await reproject(
        db,
        dialects,
        await loadSnapshot(db, await requireDevice(db, t.deviceId(name))),
        now,
      );
    return [kept, await contentOf(db)];
  } finally {
    await db.rollback().execute();
  }
}

const OFTEN =
  'join tree tree terminate call called pvc leaf rename rename retraffic takeDown remove repair accept unjoin unjoin disable unlink debris port'.split(
    ' ',
  );
const SELDOM = ['card', 'card', 'renumber', 'wipe', 'restore', 'restore'];
const ALL = [...OFTEN, ...OFTEN, ...SELDOM];

/** All of those in a random order, each with its own choice of ports, circuits and rates. */
const histories = fc.tuple(
  fc.shuffledSubarray(ALL, { minLength: ALL.length }),
  fc.array(fc.noBias(fc.record({ a: fc.nat(7), b: fc.nat(7), n: fc.nat(5) })), {
    minLength: ALL.length,
    maxLength: ALL.length,
  }),
);

test.each(Object.keys(SWITCHES))(
  'after every step on an %s switch, the views that were kept up equal those made afresh',
  async (dialect) => {
    const spec = SWITCHES[dialect];
    const [done, filled] = [new Set(), new Set()];
    const seed = Object.keys(SWITCHES).indexOf(dialect);

    for (const [names, choices] of fc.sample(histories, { seed, numRuns: EXHAUSTIVE ? 12 : 2 })) {
      const trunks = [trunk('a', spec.ports[0].ifIndex, 'b', 1)];
      const t = await startRecord([spec, atmSwitch('b')], { trunks });
      await t.pollAfter(3 * MINUTE);
      expect((await t.must('GET', t.path('a'))).dialect).toBe(dialect);

      for (const [at, name] of names.entries()) {
        if (await (await happenings(t, spec, choices[at]))[name]()) done.add(name);
        const [kept, rebuilt] = await keptAndRebuilt(t);
        expect(kept, names.slice(0, at + 1).join(' ')).toEqual(rebuilt);
        for (const view of VIEWS) if (kept[view].length > 0) filled.add(view);
      }
    }
    // Xylan's agent has no soft PVCs.
    const lacks = dialect === 'xylan' ? ['call', 'called', 'soft_pvc_targets'] : [];
    const expected = new Set([...ALL, ...VIEWS].filter((name) => !lacks.includes(name)));
    expect(new Set([...done, ...filled])).toEqual(expected);
  },
);
