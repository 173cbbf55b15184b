import type { Device } from '@atm-console/contract';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as pause } from 'node:timers/promises';
import { peakMemoryMiB, percentile, seconds, startServer } from './support';
import type { Agent, Figure, Server } from './support';

const DEVICES = Number(process.env.BENCH_DEVICES ?? 500);
const VCLS_PER_DEVICE = 2000;
const WATCH_MS = 150_000;
/** Shorter than usual, so that the devices' next full polls fall in the time that is watched. */
const FULL_INTERVAL_S = 300;
const BETWEEN_REQUESTS_MS = 100;

const SORTS = ['name', '-pcr', 'from', 'state', '-createdAt', 'customer', '-from'];
const FILTERS = ['state=up', 'category=cbr', 'state=failing', 'kind=cross-connect&level=vc'];
const WORDS = ['atm1/2', 'cross', 'switch-7 100/40', 'nowhere', 'atm2 up'];

const inTurn = (choices: readonly string[], n: number) => choices[n % choices.length] ?? '';

/** What operators ask for. `n` varies it from one time to the next. */
const REQUESTS: Record<string, (n: number, deviceId: string) => string> = {
  'a device’s VCLs, filtered and sorted': (_, id) =>
    `/devices/${id}/links?level=vc&operStatus=up&sort=-pcr&limit=50`,
  'all connections, filtered and sorted': (n) =>
    `/connections?${inTurn(FILTERS, n)}&sort=${inTurn(SORTS, n)}&limit=50`,
  'all connections, by words and sorted': (n) =>
    `/connections?q=${inTurn(WORDS, n)}&sort=${inTurn(SORTS, n)}&limit=50`,
  'the search, for a VPI/VCI': (n) => `/search?q=100/${32 + (n % 250)}`,
  'the search, for a name': (n) => `/search?q=switch-${n % DEVICES}`,
};

const listDevices = async (server: Server) =>
  (await server.api<{ items: Device[] }>('GET', '/devices?limit=1000')).items;

/** Sends one request after another for a while, and notes how old any live device's status gets. */
async function watch(server: Server, live: ReadonlySet<string>) {
  const times = new Map(Object.keys(REQUESTS).map((name) => [name, [] as number[]]));
  let oldestMs = 0;
  for (let n = 0, end = Date.now() + WATCH_MS; Date.now() < end; n++) {
    const devices = (await listDevices(server)).filter(({ name }) => live.has(name));
    oldestMs = Math.max(
      oldestMs,
      ...devices.map(({ polledAt }) => Date.now() - Date.parse(polledAt ?? '')),
    );
    for (const [name, pathOf] of Object.entries(REQUESTS)) {
      const path = pathOf(n, devices[n % devices.length]?.id ?? '');
      times.get(name)?.push(1000 * (await seconds(() => server.api('GET', path))));
      await pause(BETWEEN_REQUESTS_MS);
    }
  }
  return { times, oldestMs };
}

export async function benchScale(): Promise<Figure[]> {
  const execArgv = [...process.execArgv, '--max-old-space-size=8192'];
  const lab = fork(
    new URL('lab-process.ts', import.meta.url),
    [DEVICES, VCLS_PER_DEVICE].map(String),
    { execArgv },
  );
  const [agents] = (await once(lab, 'message')) as [Agent[]];
  const server = await startServer('--full-interval', String(FULL_INTERVAL_S));
  try {
    const loading = await seconds(async () => {
      for (const agent of agents) await server.api('POST', '/devices', agent);
      while ((await listDevices(server)).some(({ complete }) => !complete)) await pause(5000);
    });
    const names = agents.map(({ name }) => name);
    names.filter((_, at) => at % 10 === 0).forEach((name) => lab.send(name));
    const firstList = await seconds(() => server.api('GET', '/connections?limit=50'));
    await pause(60_000);

    const { times, oldestMs } = await watch(
      server,
      new Set(names.filter((_, at) => at % 10 !== 0)),
    );
    const work = (what: string) =>
      `${DEVICES} devices of 2,000 VCLs, a tenth of them dead: ${what}`;
    return [
      { work: work('first reading of them all'), value: loading, unit: 's' },
      { work: work('first list of all connections'), value: firstList, unit: 's' },
      { work: work('status cycle'), value: oldestMs / 1000, unit: 's', atMost: 60 },
      { work: work('peak memory'), value: peakMemoryMiB(server.pid), unit: 'MiB', atMost: 953 },
      ...Array.from(times, ([name, samples]) => ({
        work: work(`${name}, p95`),
        value: percentile(samples, 0.95),
        unit: 'ms',
        atMost: 100,
      })),
    ];
  } finally {
    await server.stop();
    lab.kill();
  }
}
