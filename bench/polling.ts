import type { Device } from '@atm-console/contract';
import { atmSwitch, startLab, type LabDevice } from '@atm-console/lab';
import { setTimeout as pause } from 'node:timers/promises';
import { bulkWalk, scrape } from './peers';
import {
  cost,
  percentile,
  seconds,
  startServer,
  type Cost,
  type Figure,
  type Server,
} from './support';

const REPLY_DELAY_MS = 20;

async function withSwitch<T>(
  vcls: number,
  work: (server: Server, device: LabDevice) => Promise<T>,
) {
  const lab = await startLab({
    devices: [atmSwitch('small', { vcls: 400 }), atmSwitch('large', { vcls })],
  });
  const server = await startServer();
  try {
    // A server that has polled before has compiled its code, as one in service has.
    await server.api('DELETE', `/devices/${await server.add(lab.device('small'))}`);
    return await work(server, lab.device('large'));
  } finally {
    await Promise.all([server.stop(), lab.close()]);
  }
}

/** From adding the device until all its rows, and every view of them, are stored. */
async function firstPoll(
  server: Server,
  device: LabDevice,
  tuning = {},
): Promise<Cost & { id: string }> {
  let id = '';
  const took = await cost(server.pid, async () => void (id = await server.add(device, tuning)));
  const table = await server.api<{ total: number; complete: boolean }>(
    'GET',
    `/devices/${id}/tables/atmVclTable`,
  );
  if (!table.complete || table.total !== device.rows('atmVclTable').length)
    throw new Error('The poll was incomplete.');
  return { ...took, id };
}

async function nextStatusPoll(server: Server, id: string): Promise<number> {
  for (;;) {
    const { status } = (await server.api<Device>('GET', `/devices/${id}`)).lastPolls;
    if (status) return status.ms / 1000;
    await pause(1000);
  }
}

export function benchPolling(): Promise<Figure[]> {
  return withSwitch(4000, async (server, device) => {
    device.quirks.replyDelayMs = REPLY_DELAY_MS;
    const full = await firstPoll(server, device);
    const status = await nextStatusPoll(server, full.id);
    await server.api('DELETE', `/devices/${full.id}`);
    const single = await firstPoll(server, device, { maxInFlight: 1 });
    await server.api('DELETE', `/devices/${single.id}`);

    const [walk, scraped] = [await bulkWalk(device), await scrape(device)];
    const peer = Math.min(walk.seconds, scraped.seconds);
    const work = (what: string) => `4,000 VCLs at 20 ms a reply: ${what}`;
    return [
      { work: work('snmpbulkwalk'), value: walk.seconds, unit: 's' },
      { work: work('snmp_exporter'), value: scraped.seconds, unit: 's' },
      { work: work('first full poll, stored'), value: full.seconds, unit: 's', atMost: peer / 3 },
      { work: work('the same, one request in flight'), value: single.seconds, unit: 's' },
      { work: work('status refresh'), value: status, unit: 's', atMost: peer / 10 },
    ];
  });
}

/** How long each of a run of list requests took, in milliseconds, while some work was done. */
async function answerTimesDuring(server: Server, work: Promise<unknown>): Promise<number[]> {
  const times: number[] = [];
  const ended = work.then(() => true);
  while (!(await Promise.race([ended, pause(20, false)])))
    times.push(1000 * (await seconds(() => server.api('GET', '/alarms'))));
  return times;
}

export async function benchCpu(): Promise<Figure[]> {
  const tenth = await withSwitch(2000, firstPoll);
  return withSwitch(20_000, async (server, device) => {
    const first = await firstPoll(server, device);
    const again = await cost(server.pid, () => server.api('POST', `/devices/${first.id}/poll`));
    await server.api('DELETE', `/devices/${first.id}`);
    const waits = await answerTimesDuring(server, server.add(device));

    const [walk, scraped] = [await bulkWalk(device), await scrape(device)];
    const work = (what: string) => `CPU for 20,000 VCLs: ${what}`;
    const atMost = scraped.cpuSeconds / 3;
    return [
      { work: work('snmpbulkwalk'), value: walk.cpuSeconds, unit: 's' },
      { work: work('snmp_exporter'), value: scraped.cpuSeconds, unit: 's' },
      {
        work: work('first poll, every row and view stored'),
        value: first.cpuSeconds,
        unit: 's',
        atMost,
      },
      { work: work('a later full poll'), value: again.cpuSeconds, unit: 's', atMost },
      {
        work: 'Time for 20,000 VCLs over that for 2,000',
        value: first.seconds / tenth.seconds,
        unit: 'times',
        atMost: 12,
      },
      {
        work: 'API answers during that first poll, p95',
        value: percentile(waits, 0.95),
        unit: 'ms',
      },
      { work: 'The longest of them', value: Math.max(...waits), unit: 'ms' },
    ];
  });
}
