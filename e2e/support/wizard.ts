import type { Locator, Page } from '@playwright/test';
import { expect } from './fixtures';

type Scope = Page | Locator;

export const group = (scope: Scope, name: string) =>
  scope.getByRole('group', { name, exact: true });
export const button = (scope: Scope, name: string | RegExp) =>
  scope.getByRole('button', { name, exact: true });
export const field = (scope: Scope, name: string) =>
  scope.getByRole('textbox', { name, exact: true });
export const select = (scope: Scope, name: string) =>
  scope.getByRole('combobox', { name, exact: true });
export const panel = (page: Page, name: string) => page.getByRole('region', { name, exact: true });

/** Picks the option that has these words from a list of devices or ports. */
export async function choose(scope: Locator, label: string, words: string | RegExp) {
  await select(scope, label).click();
  await scope.page().getByRole('option', { name: words }).click();
}

/** Chooses a port, and waits for the proposal of a VPI. */
export async function choosePort(scope: Locator, port: string, device?: string) {
  if (device) await choose(scope, 'Device', device);
  await choose(scope, 'Port', port);
  await expect(field(scope, 'VPI')).toHaveValue(/\d/);
}

/** Goes from the traffic step to the result. */
export async function reviewAndCreate(page: Page) {
  await button(page, 'Next: review').click();
  await button(page, 'Create the connection').click();
  await expect(panel(page, 'Result')).toContainText('Created');
}

/** Confirms the plan that is open, and waits for every dialog to close. */
export async function confirm(page: Page, verb: string) {
  await button(page.getByRole('dialog').last(), verb).click();
  await expect(page.getByRole('dialog')).toHaveCount(0);
}

/** Waits for the state beside the page's title. */
export async function expectState(page: Page, state: string) {
  await expect(page.locator('h1 + span')).toHaveText(state);
}

export async function logIn(page: Page, { username, password }) {
  const form = page
    .getByRole('main')
    .filter({ has: page.getByRole('heading', { name: 'Log in' }) });
  await form.getByLabel('Username').fill(username);
  await form.getByLabel('Password', { exact: true }).fill(password);
  await page.keyboard.press('Enter');
}
