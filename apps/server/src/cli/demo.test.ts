import { atmSwitch, demoNetwork, manualClock } from '@atm-console/lab';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { startHarness } from '../testing';
import { faultRoutes, faultsOf } from './demo-faults';
import { nameConnections } from './demo-names';

test('a console without the lab says so, and serves no faults', async () => {
  const { api, close } = await startHarness({ network: { devices: [atmSwitch('sw')] } });
  onTestFinished(close);
  expect((await api('GET', '/lab')).body).toEqual({ present: false });
  expect((await api('GET', '/lab/scenarios')).status).toBe(404);
});

describe('the demo', () => {
  const network = demoNetwork();
  const clock = manualClock();
  let harness, api;
  const get = async (path) => (await api('GET', path)).body;

  beforeAll(async () => {
    const faults = [];
    const extraRoutes = (route) => faultRoutes(route, faults);
    harness = await startHarness({ network, clock, extraRoutes, snmp: { timeoutMs: 5000 } });
    ({ api } = harness);
    faults.push(...faultsOf(harness.lab.scenarios, network.scenarios));
    clock.advance(1000);
    for (const { name } of network.devices) {
      await nameConnections(harness.console.context, harness.deviceId(name), network.records);
    }
    await harness.poll();
  });
  afterAll(() => harness.close());

  test('names most connections, each differently, with no change and no drift', async () => {
    const { items } = await get('/connections?limit=1000');
    const names = items.filter(({ name, customer }) => name && customer).map(({ name }) => name);
    // The records have a line for each hop of a PVC.
    const circuits = new Set(network.records.map(({ name }) => name.replace(/, hop .*/, '')));
    expect(names.toSorted()).toEqual([...circuits].toSorted());
    expect(new Set(names).size).toBe(names.length);
    expect(names.length / items.length).toBeGreaterThan(0.75);
    expect(names.length).toBeLessThan(items.length);
    expect(items.filter(({ drift }) => drift)).toEqual([]);
    expect((await get('/changes')).total).toBe(0);
  });

  test('triggers and mends a fault in the lab', async () => {
    const id = 'port-failure-duluth-core-5';
    const port = async () => {
      await harness.poll('duluth-core');
      const { items } = await get(`/devices/${harness.deviceId('duluth-core')}/ports`);
      return items.find(({ ifIndex }) => ifIndex === 5).operStatus;
    };
    expect(await get('/lab')).toEqual({ present: true });

    await api('POST', `/lab/scenarios/${id}/trigger`);
    expect((await get('/lab/scenarios')).items.filter(({ active }) => active)).toMatchObject([
      { id, kind: 'port-failure', deviceName: 'duluth-core', ifIndex: 5 },
    ]);
    expect(await port()).toBe('down');

    expect((await api('POST', `/lab/scenarios/${id}/mend`)).body.active).toBe(false);
    expect(await port()).toBe('up');
    expect((await api('POST', '/lab/scenarios/flood/trigger')).status).toBe(404);
  });

  test('shows a lost configuration as drift, which can be restored', async () => {
    const deviceId = harness.deviceId('brainerd-edge');
    const all = async () =>
      (await get(`/connections?deviceId=${deviceId}`)).items.map(({ id, state }) => [id, state]);
    const before = await all();
    expect(before).toHaveLength(28);

    await api('POST', '/lab/scenarios/lost-configuration-brainerd-edge/trigger');
    clock.advance(10_000);
    await api('POST', `/devices/${deviceId}/confirm-start`);
    const { items } = await get(`/drift?deviceId=${deviceId}&kind=missing`);
    expect(items.filter(({ connectionId }) => connectionId)).toHaveLength(28);

    for (const { id } of items) {
      expect((await api('POST', `/drift/${id}/repair`)).body).toHaveProperty('id', id);
    }
    clock.advance(1000);
    await harness.poll('brainerd-edge');
    expect(await all()).toEqual(before);
    expect((await get(`/drift?deviceId=${deviceId}`)).total).toBe(0);
  });
});
