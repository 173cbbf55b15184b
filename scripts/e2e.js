// Finds or gets a Chromium, then runs Playwright with this script's arguments.
import { chromium } from '@playwright/test';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { attempt, fail } from './project.js';

/** The headless shell draws no window around a page, which halves the cost of a short test. */
const SHELL = 'chromium-headless-shell';
const NAMES = [SHELL, 'chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

const cli = createRequire(import.meta.url).resolve('@playwright/test/cli');
const playwright = (args, options) => attempt(process.execPath, [cli, ...args], options);

function onPath(name) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return folders.map((folder) => join(folder, name)).find(existsSync);
}

function fromSetting() {
  const setting = process.env.ATM_CONSOLE_CHROMIUM;
  if (!setting) return undefined;
  const file = existsSync(setting) ? setting : onPath(setting);
  return file ?? fail(`ATM_CONSOLE_CHROMIUM names ${setting}, which does not exist.`);
}

function fromPath() {
  return NAMES.map(onPath).find(Boolean);
}

function fromPlaywright() {
  const file = chromium.executablePath();
  if (!existsSync(file)) playwright(['install', '--no-shell', 'chromium']);
  return existsSync(file) ? file : undefined;
}

function fromDebian() {
  if (process.getuid?.() !== 0 || !onPath('apt-get')) return undefined;
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  attempt('apt-get', ['update', '-qq'], { env });
  attempt('apt-get', ['install', '-y', '-qq', '--no-install-recommends', SHELL], { env });
  return fromPath();
}

const browser = fromSetting() ?? fromPath() ?? fromPlaywright() ?? fromDebian();
if (!browser) {
  fail(
    'The browser tests need Chromium. Install it (on Debian: sudo apt-get install chromium-headless-shell), ' +
      'or set ATM_CONSOLE_CHROMIUM to the path of a Chromium or Chrome program.',
  );
}

const env = { ...process.env, ATM_CONSOLE_CHROMIUM: browser };
process.exit(playwright(['test', ...process.argv.slice(2)], { env }) ? 0 : 1);
