import type { TrapReceiver } from '@atm-console/contract';
import {
  atmSwitch,
  idslShelf,
  startLab,
  type Lab,
  type LabDevice,
  type Trap,
} from '@atm-console/lab';
import type { Page } from '@playwright/test';
import { setTimeout as pause } from 'node:timers/promises';
import { inBrowser } from './browser';
import { percentile, seconds, startServer, type Figure, type Server } from './support';

const FAULTS = 40;
const STORM = { perSecond: 2000, seconds: Number(process.env.ATM_CONSOLE_STORM_SECONDS ?? 30) };
const PAGES_READ = [
  '/alarms?cleared=false',
  '/traps',
  '/devices',
  '/connections',
  '/traps?q=IDSL4/7',
];

export async function benchTraps(): Promise<Figure[]> {
  return [...(await onNetwork(trapToBrowser)), ...(await onNetwork(storm))];
}

async function onNetwork(measure: (server: Server, lab: Lab) => Promise<Figure[]>) {
  const switches = ['core-a', 'core-b'].map((name) =>
    atmSwitch(name, { portCount: 24, vcls: 480 }),
  );
  const shelves = ['shelf-a', 'shelf-b'].map((name) => idslShelf(name));
  const lab = await startLab({ devices: [...switches, ...shelves] });
  const server = await startServer();
  try {
    for (const device of lab.devices) await server.add(device);
    lab.sendTrapsTo({ host: '127.0.0.1', port: server.trapPort });
    return await measure(server, lab);
  } finally {
    await server.stop();
    await lab.close();
  }
}

/** Each device in turn, and each time round its next port. */
function portAt({ devices }: Lab, turn: number) {
  const device = devices[turn % devices.length];
  const port = device?.ports[Math.floor(turn / devices.length) % device.ports.length];
  if (!device || !port) throw new Error('The lab has no ports.');
  return { device, port };
}

function trapToBrowser(server: Server, lab: Lab): Promise<Figure[]> {
  return inBrowser(server, async (page) => {
    const isLive = page.waitForResponse('**/api/v1/events');
    await page.goto('/alarms');
    await isLive;

    const delays: number[] = [];
    for (let turn = 0; turn < FAULTS; turn++) {
      await pause(500);
      const { device, port } = portAt(lab, turn);
      const row = await watchForRow(page, device.name, port.name);
      const failedAt = Date.now();
      device.setPortUp(port.ifIndex, false);
      delays.push((await row.shownAt) - failedAt);
    }
    const work = `From a port's failure to its alarm in the browser, ${FAULTS} times`;
    return [
      { work: `${work}, median`, value: percentile(delays, 0.5), unit: 'ms' },
      { work: `${work}, p95`, value: percentile(delays, 0.95), unit: 'ms', atMost: 500 },
    ];
  });
}

/** The page looks at every frame and notes the time itself, so Playwright adds no delay. */
async function watchForRow(page: Page, device: string, port: string) {
  const found = page.waitForFunction(`
    [...document.querySelectorAll('tbody tr')].some(({ innerText }) =>
      innerText.includes(${JSON.stringify(device)}) &&
      innerText.split(/\\s+/).includes(${JSON.stringify(port)})) && Date.now()`);
  await page.evaluate('new Promise(requestAnimationFrame)');
  return { shownAt: found.then(async (time) => Number(await time.jsonValue())) };
}

async function storm(server: Server, lab: Lab): Promise<Figure[]> {
  const total = STORM.perSecond * STORM.seconds;
  const readMemory = await memoryReader(server);
  const latencies: number[] = [];
  const megabytes: number[] = [];
  let isRaging = true;

  async function browse(): Promise<void> {
    while (isRaging) {
      for (const path of PAGES_READ) {
        latencies.push(1000 * (await seconds(() => server.api('GET', path))));
        await pause(100);
      }
      megabytes.push(await readMemory());
    }
  }

  const browsing = browse();
  const took = await seconds(() => sendStorm(lab, total));
  isRaging = false;
  await browsing;

  const work = `A storm of ${total} traps in ${took.toFixed(1)} s`;
  const halfway = Math.max(...megabytes.slice(0, Math.ceil(megabytes.length / 2)));
  const peak = Math.max(...megabytes);
  return [
    {
      work: `${work}, lost`,
      value: total - (await storedInTheEnd(server)),
      unit: 'traps',
      atMost: 0,
    },
    { work: `${work}, API p95`, value: percentile(latencies, 0.95), unit: 'ms', atMost: 250 },
    { work: `${work}, peak memory`, value: peak, unit: 'MiB' },
    {
      work: `${work}, its growth in the second half`,
      value: peak - halfway,
      unit: 'MiB',
      atMost: 50,
    },
  ];
}

async function sendStorm(lab: Lab, total: number): Promise<void> {
  const start = performance.now();
  for (let sent = 0; sent < total; await pause(5)) {
    const due = Math.min(total, ((performance.now() - start) / 1000) * STORM.perSecond);
    for (; sent < due; sent++) {
      const { device, port } = portAt(lab, sent);
      device.sendTrap(trapAbout(device, port.ifIndex, sent % 3 === 0));
    }
  }
}

function trapAbout({ spec }: LabDevice, ifIndex: number, isUp: boolean): Trap {
  const instance = String(ifIndex);
  const port = ['ifIndex', instance, ifIndex] as const;
  if (spec.kind === 'idsl-shelf') {
    return {
      name: 'avIdslLOSTrap',
      objects: [port, ['avIdslAlarmLOS', instance, isUp ? 'inactive' : 'active']],
    };
  }
  return {
    name: isUp ? 'linkUp' : 'linkDown',
    objects: [
      port,
      ['ifAdminStatus', instance, 'up'],
      ['ifOperStatus', instance, isUp ? 'up' : 'down'],
    ],
  };
}

/** Counts the rows of the event log, once the receiver has nothing left to store. */
async function storedInTheEnd(server: Server): Promise<number> {
  for (let earlier = ''; ; await pause(1000)) {
    const counts = JSON.stringify(
      (await server.api<TrapReceiver>('GET', '/traps/receiver')).counts,
    );
    if (counts === earlier) return (await server.api<{ total: number }>('GET', '/traps')).total;
    earlier = counts;
  }
}

/** Gives a function that reads the server's resident memory, in MiB. */
async function memoryReader(server: Server): Promise<() => Promise<number>> {
  const request = { name: 'Benchmark', role: 'viewer' };
  const { token } = await server.api<{ token: string }>('POST', '/tokens', request);
  const headers = { authorization: `Bearer ${token}` };
  return async () => {
    const metrics = await (await fetch(`${server.url}/metrics`, { headers })).text();
    return Number(/^process_resident_memory_bytes (\d+)/m.exec(metrics)?.[1]) / 2 ** 20;
  };
}
