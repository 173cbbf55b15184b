import { expect, type Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
const WCAG = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa'];

/** What axe finds wrong with the page as it is now, by default against WCAG 2.1 A and AA. */
export async function violations(page: Page, { within = {}, rules = WCAG } = {}) {
  if (await page.evaluate(() => !window.axe)) await page.evaluate(AXE);
  return page.evaluate(
    async ({ within, rules }) => {
      for (const animation of document.getAnimations()) {
        if (animation instanceof CSSTransition) animation.finish();
      }
      // Preloading serves only the rules about sound and about locking the screen's orientation.
      const options = { runOnly: rules, resultTypes: ['violations'], preload: false };
      const found = await window.axe.run({ include: ['html'], ...within }, options);
      return found.violations.flatMap(({ id, nodes }) =>
        nodes.map(({ html, failureSummary }) => `${id}: ${html}\n${failureSummary}`),
      );
    },
    { within, rules },
  );
}

export async function expectAccessible(page: Page) {
  expect(await violations(page), 'accessibility violations').toEqual([]);
}
