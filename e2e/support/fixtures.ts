import {
  test as base,
  expect,
  type BrowserContext,
  type Cookie,
  type Page,
} from '@playwright/test';
import { startDemo, type Demo, type Network } from './demo';
import { openTab, resetTab } from './tab';

export { expectAccessible } from './accessibility';
export { expect };

/** Chromium logs every 4xx and 5xx answer. These are the API's refusals, which pages show. */
const REFUSAL = /^Failed to load resource: .* status of (40[0139]|41\d|42\d|502) /;
/** A refusal that is the page's own fault, whatever was typed into it. */
const SLIP = /no such query parameter|no such field|takes no body/;

interface TestFixtures {
  /** Whether `page` starts logged in as the administrator. */
  loggedIn: boolean;
  /** Console errors that the test provokes on purpose. Push a pattern to allow one. */
  allowedErrors: RegExp[];
  /** Calls a path under /api/v1 as an administrator. */
  api: ReturnType<typeof apiOf>;
  deviceId: (name: string) => Promise<string>;
}

interface WorkerFixtures {
  /** What the console manages. */
  network: Network;
  /** The console and its lab, which the tests of one folder share. */
  demo: Demo;
  tab: Page;
}

export const test = base.extend<TestFixtures, WorkerFixtures>({
  network: ['quiet', { option: true, scope: 'worker' }],
  demo: [
    async ({ network }, use) => {
      const demo = await startDemo(network);
      await use(demo);
      await demo.stop();
    },
    { scope: 'worker' },
  ],
  tab: [
    async ({ browser, demo }, use) => {
      const tab = await openTab(browser, demo.url);
      await use(tab);
      await tab.context().close();
    },
    { scope: 'worker' },
  ],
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
  context: ({ page }, use) => use(page.context()),
  page: async ({ tab, demo, loggedIn, allowedErrors }, use) => {
    const context = tab.context();
    const errors: string[] = [];
    const onThrow = (error) => errors.push(String(error.error().stack));
    const onLog = (message) => {
      if (message.type() === 'error') errors.push(`${message.text()} ${message.location().url}`);
    };
    const onAnswer = async (answer) => {
      const text = answer.status() === 422 ? await answer.text().catch(() => '') : '';
      if (SLIP.test(text)) errors.push(`${answer.url()} ${text}`);
    };
    context.on('weberror', onThrow).on('console', onLog).on('response', onAnswer);
    if (loggedIn) await logIn(context, demo);
    await use(tab);
    context.off('weberror', onThrow).off('console', onLog).off('response', onAnswer);
    await resetTab(tab);
    const unexpected = errors.filter((text) => !allowedErrors.some((error) => error.test(text)));
    expect(unexpected, 'errors in the browser').toEqual([]);
  },
});

let session: Cookie[] = [];

/** Checking a password is slow on purpose, so a session serves until a test ends it. */
async function logIn(context: BrowserContext, { login }: Demo) {
  await context.addCookies(session);
  const { caller } = await (await context.request.get('/api/v1/session')).json();
  if (caller) return;
  await expect(await context.request.post('/api/v1/session', { data: login })).toBeOK();
  session = await context.cookies();
}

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
