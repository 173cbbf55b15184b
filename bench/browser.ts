import { chromium, type Page } from '@playwright/test';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import playwright from '../playwright.config';
import type { Server } from './support';

/** Runs `work` in a new browser, with nothing cached, that is logged in to the server. */
export async function inBrowser<Result>(server: Server, work: (page: Page) => Promise<Result>) {
  const browser = await chromium.launch({
    ...playwright.use?.launchOptions,
    executablePath: findChromium(),
  });
  try {
    const page = await browser.newPage({ baseURL: server.url, bypassCSP: true });
    await page.request.post('/api/v1/session', { data: server.login });
    return await work(page);
  } finally {
    await browser.close();
  }
}

function findChromium(): string | undefined {
  const names = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome'];
  const folders = (process.env.PATH ?? '').split(delimiter);
  const files = folders.flatMap((folder) => names.map((name) => join(folder, name)));
  return process.env.ATM_CONSOLE_CHROMIUM ?? files.find(existsSync);
}
