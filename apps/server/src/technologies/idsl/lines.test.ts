import { setTimeout as pause } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { readRoutes } from './routes';
import { noise, startShelf } from './shelf.fixture';

describe('lines', () => {
  it('names the bad segment and since when, but no segment in path mode', async () => {
    const trouble = [noise(300, { forHours: 3 })];
    const { get } = await startShelf({
      lineProfiles: [{ avIdslPMMode: 'path' }],
      lines: {
        401: { segments: 3, noise: trouble },
        402: { segments: 3, noise: trouble, lineProfile: 2 },
        403: { segments: 3, noise: [noise(60, { segment: 3, direction: 'customer' })] },
      },
    });
    const suspect = async (ifIndex) => (await get(`/lines/${ifIndex}`)).suspect;
    const since = '2025-01-15T09:00:00.000Z';
    expect(await suspect(401)).toEqual({
      segment: 2,
      direction: 'network',
      since,
      orEarlier: false,
    });
    expect(await suspect(402)).toMatchObject({ segment: null, direction: 'network' });
    expect(await suspect(403)).toMatchObject({
      segment: 3,
      direction: 'customer',
      orEarlier: true,
    });
    expect(await suspect(404)).toBeNull();
  });

  it.each(['GET /idsl/lines', 'GET /idsl/shelves/{deviceId}/lines/{ifIndex}'])(
    'does not give what %s read just before a poll that poll’s freshness',
    async (route) => {
      const { harness, device, id, poll } = await startShelf();
      device.quirks.stall = { table: 'avIdslStatusTable', afterRows: 2, reply: 'empty' };
      await poll();
      delete device.quirks.stall;

      const { context } = harness.console;
      let polling;
      const db = context.db.withPlugin({
        transformQuery: ({ node }) => node,
        async transformResult({ result }) {
          // SQLite makes the poll wait for the read, and PostgreSQL lets it pass.
          if (result.rows[0]?.key) await Promise.race([(polling ??= poll()), pause(1000)]);
          return result;
        },
      });
      const handlers = new Map();
      readRoutes((key, handler) => handlers.set(key, handler), { ...context, db });
      const request = { params: { deviceId: id, ifIndex: '401' }, query: { limit: 9, offset: 0 } };
      const firstLine = async () => {
        const answer = await handlers.get(route)(request);
        return answer.items?.[0] ?? answer;
      };

      expect(await firstLine()).toMatchObject({ ifIndex: 401, complete: false });
      await polling;
      expect(await firstLine()).toMatchObject({ ifIndex: 401, complete: true });
    },
  );

  it('foresees an hourly threshold, and stops when the noise does', async () => {
    const { device, get, poll } = await startShelf();
    await poll('12:20');
    device.loop(401).addNoise(noise(120));
    await poll('12:26');
    expect(await get('/lines/401')).toMatchObject({
      health: 'at-risk',
      alarms: [],
      forecasts: [
        { alarm: 'es-hourly-network', threshold: 40, crossesAt: '2025-01-15T12:40:00.000Z' },
      ],
    });
    device.loop(401).removeNoise();
    await poll('12:32');
    expect(await get('/lines/401')).toMatchObject({ health: 'good', forecasts: [] });
  });

  it('foresees a daily threshold only if it falls within the day', async () => {
    const lines = { 401: { noise: [noise(6)] }, 402: { noise: [noise(4)] } };
    const { harness } = await startShelf({ lines });
    const { body } = await harness.api('GET', '/idsl/lines?only=forecast');
    const forecast = { alarm: 'es-daily-network', crossesAt: '2025-01-15T16:40:00.000Z' };
    expect(body.items).toMatchObject([{ ifIndex: 401, forecasts: [forecast] }]);
  });

  it('lists, draws and finds lines, and says when they are stale', async () => {
    const lines = { 403: { circuitId: 'HB/77', noise: [noise(6)] } };
    const { harness, device, id, poll } = await startShelf({ lines }, { snmp: { retries: 1 } });
    const get = async (path) => (await harness.api('GET', path)).body;
    device.loop(402).cut(2);
    await poll();

    expect((await get('/idsl/lines?alarm=los')).items).toMatchObject([
      { name: 'IDSL4/2', state: 'synchronised', health: 'down', stale: false },
    ]);
    const worstFirst = (await get('/idsl/lines?sort=health')).items;
    expect(worstFirst.map(({ ifIndex }) => ifIndex)).toEqual([402, 403, 401, 404]);
    const [shelf] = (await get('/idsl/shelves')).items;
    expect(shelf.cards).toEqual([{ slot: 4, clockSource: 'localTiming' }]);
    expect(shelf.lines[1]).toMatchObject({ slot: 4, port: 2, health: 'down' });
    expect((await get('/idsl/heat-map')).rows).toMatchObject([
      { ifIndex: 403, cells: [...Array(15).fill(null), ...Array(8).fill(6), 1] },
    ]);
    expect((await get('/search?q=hb/77')).items).toMatchObject([
      { kind: 'idsl-line', title: 'HB/77', deviceId: id, key: '403' },
    ]);

    device.silent = true;
    await poll();
    expect((await get('/idsl/lines?alarm=los')).items).toMatchObject([{ stale: true }]);
    expect((await harness.api('GET', `/idsl/shelves/${id}/lines/201`)).status).toBe(404);
  });
});
