import { idslShelf, manualClock, startLab } from '@atm-console/lab';
import { onTestFinished } from 'vitest';
import { startHarness } from '../../testing';
import { storeAtRest } from '../../testing/store-at-rest';

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
const NEVER = 1000 * 24 * HOUR;
export const at = (time, day = 15) => Date.parse(`2025-01-${day}T${time}Z`);
export const clockTime = (iso) => iso.slice(11, 16);

export const noise = (erroredSecondsPerHour, more = {}) => ({
  segment: 2,
  direction: 'network',
  erroredSecondsPerHour,
  ...more,
});

/** A shelf of four lines at 12:10 UTC. With `lag`, its own clock is that far behind ours. */
export async function startShelf(spec = {}, { lag = 0, start = at('12:10'), ...options } = {}) {
  const clock = manualClock(start);
  const shelves = { devices: [idslShelf('shelf', { lineCount: 4, ...spec })], trunks: [] };
  const lab = await startLab(shelves, { clock: { ...clock, now: () => clock.now() - lag } });
  const harness = await startHarness({
    network: { devices: [], trunks: [] },
    clock,
    settings: { statusIntervalMs: NEVER, fullIntervalMs: NEVER, ...options.settings },
  });
  onTestFinished(() => harness.close().then(() => lab.close()));

  const device = lab.device('shelf');
  const { name, host, port } = device;
  const snmp = { ...device.snmp, timeoutMs: 500, retries: 2, ...options.snmp };
  const { id } = await harness.console.services.devices.add({ name, host, port, snmp });
  async function idle() {
    await harness.console.services.agents.lock.idle();
    await storeAtRest(harness.console);
  }
  const call = (method, path, body) => harness.api(method, `/idsl/shelves/${id}${path}`, body);
  const get = async (path) => (await call('GET', path)).body;
  const go = (time, day) => clock.advance(at(time, day) - clock.now());
  async function poll(time, day) {
    if (time) go(time, day);
    await harness.console.services.poller.poll(id);
    await idle();
  }
  const history = async (ifIndex, query = '') => get(`/lines/${ifIndex}/history?${query}`);
  /** Such as "12:00 60", "13:00 35 partial" and "14:00 missing", for ES towards the network. */
  const summary = async (ifIndex, query) =>
    (await history(ifIndex, query)).items.map(({ startsAt, state, worst }) =>
      [clockTime(startsAt), worst?.network.es, state.replace('complete', '')]
        .filter((part) => part !== undefined && part !== '')
        .join(' '),
    );
  const code = (ifIndex = 401) =>
    device.rows('avIdslStatusTable').find(({ values }) => values.ifIndex === ifIndex).values
      .avIdslDiagCode;

  clock.advance(0);
  await poll();
  return { harness, clock, device, id, idle, call, get, go, poll, history, summary, code };
}

export const noisy = (rate, more) => ({
  lines: { 401: { segments: 3, noise: [noise(rate, more)] } },
});
