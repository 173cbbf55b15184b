import type { MapLayout, Topology } from '@atm-console/contract';
import { randomNetwork, startLab, type Lab } from '@atm-console/lab';
import type { Page } from '@playwright/test';
import { inBrowser } from './browser';
import { percentile, seconds, startServer, type Figure, type Server } from './support';

const NODES = 500;
const TRUNKS = 1000;
const GROUPS = 20;
const SEED = 1;
const ADDED_AT_ONCE = 8;
const LOADS = 3;
const AIM_SECONDS = 3;

export async function benchMap(): Promise<Figure[]> {
  const lab = await startLab(network());
  // The lab would take one of two cores to answer the status polls of so many switches.
  const server = await startServer('--status-interval', '3600');
  try {
    const adding = await seconds(() => addAll(server, lab));
    const { nodes, links } = await server.api<Topology>('GET', '/topology');
    if (nodes.length !== NODES || links.length !== TRUNKS) {
      throw new Error(`The console found ${nodes.length} nodes and ${links.length} trunks.`);
    }

    const first = await inBrowser(server, (page) => openMap(page));
    const { positions } = await server.api<MapLayout>('GET', '/map-layout');
    if (positions.length !== NODES) throw new Error('The positions were not saved.');
    const later: number[] = [];
    while (later.length < LOADS) later.push(await inBrowser(server, (page) => openMap(page)));

    const work = `An interactive map of ${NODES} nodes and ${TRUNKS} trunks`;
    const aim = { unit: 's', atMost: AIM_SECONDS };
    return [
      { work: `Add and read its ${NODES} switches`, value: adding, unit: 's' },
      { work: `${work}, laid out for the first time`, value: first, ...aim },
      { work: `${work}, from saved positions, median`, value: percentile(later, 0.5), ...aim },
    ];
  } finally {
    await server.stop();
    await lab.close();
  }
}

function network() {
  const options = { switches: NODES, groups: GROUPS, others: 0 };
  const { length } = randomNetwork(SEED, { ...options, extraTrunks: 0 }).trunks;
  return randomNetwork(SEED, { ...options, extraTrunks: TRUNKS - length });
}

async function addAll(server: Server, lab: Lab): Promise<void> {
  const waiting = [...lab.devices];
  async function addNext(): Promise<void> {
    for (let device; (device = waiting.pop());) await server.add(device);
  }
  await Promise.all(Array.from({ length: ADDED_AT_ONCE }, addNext));
}

/** From asking for the page until the map is drawn and the browser has a frame to spare. */
async function openMap(page: Page): Promise<number> {
  const time = await seconds(async () => {
    await page.goto('/topology', { waitUntil: 'commit' });
    await page.waitForFunction(`document.querySelector('[role=img]:not([aria-busy]) canvas')`);
    await page.evaluate('new Promise((idle) => requestIdleCallback(idle))');
  });
  await page
    .getByLabel('Find a node')
    .first()
    .fill(`s${NODES - 1}`);
  await page.getByRole('option').click();
  await page.getByRole('complementary').waitFor();
  return time;
}
