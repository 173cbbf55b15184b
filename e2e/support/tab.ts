/**
 * One tab serves all the tests of a worker. Its cache and compiled scripts stay, as they do for a
 * person, which takes a third off each load. Playwright's `reuseContext` would empty the cache.
 */
import type { Browser, Page } from '@playwright/test';

const VIEWPORT = { width: 1440, height: 900 };
const ACTION_TIMEOUT_MS = 30_000;

export async function openTab(browser: Browser, baseURL: string): Promise<Page> {
  const context = await browser.newContext({
    baseURL,
    viewport: VIEWPORT,
    locale: 'en-GB',
    timezoneId: 'UTC',
    reducedMotion: 'reduce',
  });
  context.setDefaultTimeout(ACTION_TIMEOUT_MS);
  return context.newPage();
}

/** Takes back all that a test may have set, but for an init script, which it must dispose of. */
export async function resetTab(page: Page) {
  const context = page.context();
  await page.removeAllListeners(undefined, { behavior: 'ignoreErrors' });
  await page.unrouteAll({ behavior: 'ignoreErrors' });
  if (page.url().startsWith('http')) {
    await page.evaluate(() => [localStorage, sessionStorage].forEach((kept) => kept.clear()));
  }
  await page.goto('about:blank');
  await page.setViewportSize(VIEWPORT);
  await page.emulateMedia({ media: null, colorScheme: 'light' });
  await context.clearCookies();
  await context.clearPermissions();
}
