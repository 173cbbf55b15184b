import { atmSwitch, startLab } from '@atm-console/lab';
import type { Request } from '@playwright/test';
import { inBrowser } from './browser';
import { startServer, type Figure } from './support';

/** All the scripts that a browser with no cache fetches to show the overview. */
export async function benchFirstLoad(): Promise<Figure[]> {
  const lab = await startLab({ devices: [atmSwitch('switch')] });
  const server = await startServer();
  try {
    // With no device the overview has no cards.
    await server.add(lab.device('switch'));
    const sizes = await inBrowser(server, async (page) => {
      const requests: Request[] = [];
      page.on('requestfinished', (request) => requests.push(request));
      await page.goto('/');
      await page.getByRole('heading', { level: 1 }).waitFor();
      // The event stream never ends, so the network is never idle.
      for (let seen = 0; seen < requests.length; await page.waitForTimeout(1000)) {
        seen = requests.length;
      }
      const scripts = requests.filter((request) => request.url().endsWith('.js'));
      return Promise.all(scripts.map((script) => script.sizes()));
    });
    const kB = sizes.reduce((sum, { responseBodySize }) => sum + responseBodySize, 0) / 1000;
    return [
      { work: 'Script in the first load, compressed', value: kB, unit: 'kB', atMost: 300 },
      { work: 'Scripts in the first load', value: sizes.length, unit: 'files' },
    ];
  } finally {
    await server.stop();
    await lab.close();
  }
}
