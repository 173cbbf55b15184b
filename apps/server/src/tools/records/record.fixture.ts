import { manualClock } from '@atm-console/lab';
import { expect } from 'vitest';
import { MINUTE, timelinesOn } from '../../monitoring/alarms/timeline.fixture';

const start = timelinesOn(manualClock);

/** A timeline whose devices are called by name, and whose requests must succeed. */
export async function startRecord(specs, options) {
  const t = await start(specs, options);
  async function must(method, path, body) {
    const answer = await t.api(method, path, body);
    expect(answer.status, `${method} ${path}: ${answer.body.detail}`).toBeLessThan(300);
    return answer.body;
  }
  const all = async (path, query = '') => (await must('GET', `${path}?limit=1000&${query}`)).items;
  const path = (name, rest = '') => `/devices/${t.deviceId(name)}${rest}`;

  return Object.assign(t, {
    must,
    all,
    path,
    connections: () => all('/connections', 'sort=from'),
    historyOf: (name) => all(path(name, '/history')),
    /** Reboots a switch empty, and polls when it has had time to load what it had. */
    async wipe(name, more = {}) {
      t.lab.device(name).reboot({ loseConfiguration: true, ...more });
      await t.pollAfter(3 * MINUTE);
    },
    /** As the Restore button does. */
    async restore(name) {
      for (const { id } of await all(
        '/drift',
        `lost=true&repairable=true&deviceId=${t.deviceId(name)}`,
      ))
        await must('POST', `/drift/${id}/repair`);
    },
  });
}

const DESCRIPTORS = /TrafficDescrParamTable$/;

/**
 * A lab device's configuration without the indexes that an agent hands out: each link has its
 * descriptors' values, and each cross-connect goes by its ends.
 */
export function configurationOf(device) {
  const tables = Object.entries(device.configuration());
  const descriptors = tables.find(([table]) => DESCRIPTORS.test(table))?.[1] ?? {};
  const resolved = (values) =>
    Object.fromEntries(
      Object.entries(values).map(([column, value]) => [
        column,
        /TrafficDescrIndex$/.test(column) ? (descriptors[value] ?? value) : value,
      ]),
    );
  const named = (table, instance) =>
    /^atmV[cp]CrossConnectTable$/.test(table) ? instance.replace(/^\d+\./, '') : instance;

  return Object.fromEntries(
    tables
      .filter(([table]) => !DESCRIPTORS.test(table))
      .map(([table, rows]) => [
        table,
        Object.fromEntries(
          Object.entries(rows).map(([instance, values]) => [
            named(table, instance),
            resolved(values),
          ]),
        ),
      ]),
  );
}
