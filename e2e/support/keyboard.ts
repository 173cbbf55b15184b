import type { Locator } from '@playwright/test';
import { expect } from './fixtures';

const MOST_PRESSES = 40;

/** Presses Tab until the target has the focus. */
export async function tabTo(target: Locator) {
  await expect(target).toBeVisible();
  await expect(target).toBeEnabled();
  for (let presses = 0; presses < MOST_PRESSES; presses++) {
    if (await target.evaluate((node) => node.matches(':focus'))) return;
    await target.page().keyboard.press('Tab');
  }
  throw new Error(`Tab does not reach ${String(target)}`);
}

/** Reaches a searchable list, and takes the first choice that has these words. */
export async function pick(target: Locator, words: string) {
  const page = target.page();
  await tabTo(target);
  const choice = page.getByRole('option', { name: words }).first();
  await expect(choice).toBeVisible();
  await page.keyboard.type(words);
  await expect(choice).toHaveAttribute('data-combobox-selected');
  await page.keyboard.press('Enter');
}
