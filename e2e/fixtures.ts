import AxeBuilder from '@axe-core/playwright';
import { test as base, expect, type Page } from '@playwright/test';
import { startDemo, type Demo, type Network } from './demo';

export { expect };

/** Chromium logs every 4xx and 5xx answer. These are the API's refusals, which pages show. */
const REFUSAL = /^Failed to load resource: .* status of (40[0139]|41\d|42\d|502) /;

interface TestFixtures {
  /** The console and its lab. The tests of a spec file share one, and no other file does. */
  demo: Demo;
  /** What the console manages. A spec file chooses once, with `test.use`. */
  network: Network;
  /** Whether `page` starts logged in as the administrator. */
  loggedIn: boolean;
  /** Console errors that the test provokes on purpose. Push a pattern to allow one. */
  allowedErrors: RegExp[];
  /** Calls a path under /api/v1 as an administrator. */
  api: ReturnType<typeof apiOf>;
  deviceId: (name: string) => Promise<string>;
}

interface WorkerFixtures {
  demoFor: (file: string, network: Network) => Promise<Demo>;
}

export const test = base.extend<TestFixtures, WorkerFixtures>({
  demoFor: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads dependencies from the pattern
    async ({}, use) => {
      let current: { file: string; demo: Demo } | undefined;
      await use(async (file, network) => {
        if (current?.file !== file) {
          await current?.demo.stop();
          current = { file, demo: await startDemo(network) };
        }
        return current.demo;
      });
      await current?.demo.stop();
    },
    { scope: 'worker' },
  ],
  network: ['quiet', { option: true }],
  demo: async ({ demoFor, network }, use, { file }) => use(await demoFor(file, network)),
  baseURL: ({ demo }, use) => use(demo.url),
  api: ({ demo }, use) => use(apiOf(demo)),
  deviceId: ({ api }, use) =>
    use(async (name) => {
      const { body } = await api('GET', '/devices?limit=1000');
      return body.items.find((device) => device.name === name).id;
    }),

  loggedIn: [true, { option: true }],
  // eslint-disable-next-line no-empty-pattern -- as above
  allowedErrors: ({}, use) => use([REFUSAL]),
  context: async ({ context, demo, loggedIn, allowedErrors }, use) => {
    const errors: string[] = [];
    context.on('weberror', (error) => errors.push(String(error.error().stack)));
    context.on('console', (message) => {
      if (message.type() === 'error') errors.push(`${message.text()} ${message.location().url}`);
    });
    if (loggedIn) {
      await expect(await context.request.post('/api/v1/session', { data: demo.login })).toBeOK();
    }
    await use(context);
    const unexpected = errors.filter((text) => !allowedErrors.some((error) => error.test(text)));
    expect(unexpected, 'errors in the browser').toEqual([]);
  },
});

function apiOf({ url, adminToken }: Demo) {
  return async (method: string, path: string, body?: unknown) => {
    const response = await fetch(`${url}/api/v1${path}`, {
      method,
      headers: { authorization: `Bearer ${adminToken}`, 'content-type': 'application/json' },
      body: JSON.stringify(body),
    });
    const isJson = response.headers.get('content-type')?.includes('json');
    return { status: response.status, body: await (isJson ? response.json() : response.text()) };
  };
}

/** Fails if axe finds that the page, as it is now, breaks a WCAG 2.1 A or AA rule. */
export async function expectAccessible(page: Page) {
  const axe = new AxeBuilder({ page }).withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa']);
  // Otherwise it opens a second page for each run, only to merge the results of frames.
  const { violations } = await axe.setLegacyMode().analyze();
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html}\n${failureSummary}`),
  );
  expect(found, 'accessibility violations').toEqual([]);
}
