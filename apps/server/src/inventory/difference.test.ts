import { atmSwitch, manualClock, trunk, xylanSwitch } from '@atm-console/lab';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { startHarness } from '../testing';

const VIEWS = ['links', 'cross-connects'];

/** What may happen to a switch. Some of it is refused, as any random request may be. */
const events = fc.array(
  fc.record({
    what: fc.constantFrom(
      'join',
      'tree',
      'call',
      'leaf',
      'retraffic',
      'take-down',
      'delete',
      'port',
    ),
    a: fc.nat(7),
    b: fc.nat(7),
    n: fc.nat(5),
  }),
  { minLength: 30, maxLength: 30 },
);

test.each([atmSwitch('a'), xylanSwitch('a')])(
  'the views of an $kind, kept up piece by piece, equal those made afresh',
  async (spec) => {
    const clock = manualClock();
    const network = {
      devices: [spec, atmSwitch('b')],
      trunks: [trunk('a', spec.ports[0].ifIndex, 'b', 1)],
    };
    const { api, lab, poll, deviceId, close } = await startHarness({ network, clock });
    onTestFinished(close);
    const device = lab.device('a');
    const id = deviceId('a');

    for (const { what, a, b, n } of fc.sample(events, { seed: 2515, numRuns: 1 })[0]) {
      const end = (port, vci) => ({ deviceId: id, ifIndex: spec.ports[port].ifIndex, vpi: 0, vci });
      const traffic = { category: 'cbr', pcr: 100 + n };
      const circuit = { kind: 'cross-connect', level: 'vc', from: end(a, 40 + n), traffic };
      const { items } = (await api('GET', `/connections?deviceId=${id}&sort=from`)).body;
      const path = `/connections/${items[a % items.length]?.id}`;
      const far = { deviceId: deviceId('b'), ifIndex: 2 };
      await {
        join: () => api('POST', '/connections', { ...circuit, to: end(b, 50 + n) }),
        tree: () => api('POST', '/connections', { ...circuit, leaves: [end(b, 60 + n)] }),
        call: () => api('POST', '/connections', { ...circuit, kind: 'soft-pvc', to: far }),
        leaf: () => api('POST', `${path}/leaves`, { to: end(b, 70 + n) }),
        retraffic: () => api('PATCH', path, { traffic }),
        'take-down': () => api('POST', `${path}/take-down`),
        delete: () => api('DELETE', path),
        port: () => device.setPortUp(spec.ports[a].ifIndex, n % 2 === 0),
      }[what]();
      clock.advance(500);
    }

    const { host, port } = device;
    const snmp = { ...device.snmp, community: device.snmp.writeCommunity };
    const twin = (await api('POST', '/devices', { name: 'twin', host, port, snmp })).body.id;
    await Promise.all([poll('a'), api('POST', `/devices/${twin}/poll`)]);
    for (const view of VIEWS) {
      const [kept, fresh] = await Promise.all(
        [id, twin].map(async (each) => {
          const { items } = (await api('GET', `/devices/${each}/${view}`)).body;
          return items.map(({ connection, ...item }) => item);
        }),
      );
      expect(kept.length).toBeGreaterThan(2);
      expect(kept).toEqual(fresh);
    }

    // The twin has only discovered them, so it knows neither their names nor which end is "from".
    const [kept, fresh] = await Promise.all(
      [id, twin].map(async (each) => {
        const { items } = (await api('GET', `/connections?deviceId=${each}`)).body;
        const ends = ({ from, leaves }) =>
          [from, ...leaves].map((end) => `${end.portName} ${end.vci}`).sort();
        return items
          .map((item) => [item.kind, item.state, item.traffic.pcr, ends(item)].join())
          .sort();
      }),
    );
    expect(kept).toEqual(fresh);
  },
);
