import type { Page } from '@playwright/test';
import { expect } from './fixtures';
import { button, confirm } from './wizard';

export const notice = (page: Page, words: string | RegExp) =>
  page.locator('#main :is([role="alert"], [role="status"])').filter({ hasText: words });

/** Presses a button of the demo's panel of faults. */
export async function pressFault(page: Page, verb: 'Trigger' | 'Mend', title: string) {
  await button(page, /^Demo faults/).click();
  await button(page, `${verb}: ${title}`).click();
  await expect(button(page, `${verb}: ${title}`)).toBeHidden();
  await page.keyboard.press('Escape');
}

/** Tells the console that a switch has finished starting. */
export async function stopWaiting(page: Page, name: string) {
  await button(notice(page, `${name} is starting`), 'Stop waiting…').click();
  await confirm(page, 'It has started');
}

/** What must come back of the circuits that touch a device. `renamed` gives its ports' new names. */
export async function circuitsOn(api, deviceId: string, renamed = {}) {
  const endOf = (end) => {
    const port = (end.deviceId === deviceId && renamed[end.portName]) || end.portName;
    return [end.deviceName, port, end.vpi, end.vci];
  };
  const { body } = await api('GET', `/connections?deviceId=${deviceId}&limit=1000`);
  return body.items
    .toSorted((a, b) => a.id.localeCompare(b.id))
    .map(({ id, name, kind, drift, traffic, reverseTraffic, from, leaves }) => ({
      ...{ id, name, kind, drift, traffic, reverseTraffic },
      from: endOf(from),
      // Where a soft PVC lands depends on its call.
      to: leaves.map((leaf) => (kind === 'soft-pvc' ? leaf.atmAddress : endOf(leaf))),
    }));
}
