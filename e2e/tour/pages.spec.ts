import type { Locator, Page } from '@playwright/test';
import { violations } from '../support/accessibility';
import { expect, expectAccessible, test } from '../support/fixtures';
import { tour } from './tour';

test.beforeEach(({ page }) => page.setViewportSize({ width: 1280, height: 800 }));

/** A grid's rows are alike, so its first few stand for the rest. */
const within = { include: ['#main'], exclude: ['tbody > tr:nth-child(n + 5)'] };

async function useTheme(page: Page, colorScheme: 'light' | 'dark') {
  await page.emulateMedia({ colorScheme });
  await expect(page.locator('html')).toHaveAttribute('data-mantine-color-scheme', colorScheme);
}

const overflows = (page: Page) =>
  page.evaluate(() => document.documentElement.scrollWidth > document.documentElement.clientWidth);

test('every page loads, fits the window, and is accessible in both themes', async ({
  page,
  api,
  demo,
}) => {
  await page.goto('/nowhere');
  await expect(page.getByRole('heading', { name: 'Not found' })).toBeVisible();
  const themes: ('light' | 'dark')[] = ['light', 'dark'];
  for (const theme of themes.toReversed()) {
    await useTheme(page, theme);
    await expectAccessible(page);
  }

  const current = page.locator('nav[aria-label="Main"] [aria-current]');
  await tour(page, { api, demo }, async (place) => {
    expect.soft(await current.count(), `entries of the navigation marked at ${place}`).toBe(1);
    expect.soft(await overflows(page), `${place} is wider than the window`).toBe(false);
    expect.soft(await violations(page, { within }), `${place}, ${themes[0]}`).toEqual([]);
    // Only colours differ between the themes. The next stop begins in the one that this ends in.
    themes.reverse();
    await useTheme(page, themes[0]);
    const contrast = await violations(page, { within, rules: ['color-contrast'] });
    expect.soft(contrast, `${place}, ${themes[0]}`).toEqual([]);
  });
});

/** The buttons that only read. One with any other name is taken to change something. */
const READING =
  /^(\d+$|Go to |Details of |Clear [A-Z]|Copy|Export|Download|Print|Image|Look up|Check$|All \d+ |Close|Zoom|Fit |Collapse groups|Arrange|Trap receiver|\d+ h ago$|Last (day|week|30 days)$)/;
/** A viewer's own password is the one thing that they can change. */
const OWN_ACCOUNT = ['Toggle password visibility', 'Change password'];
/** The pages that are of no use without a higher role. */
const NOT_FOR_VIEWERS =
  /^\/(connections\/new|discovery|import\/|settings\/(users|tokens|notifications|mibs|discovery|audit))/;

/** The buttons and links within an element, less those that a viewer can use. */
async function actionsIn(element: Locator): Promise<string[]> {
  // Sections, sorting, and the opening of a PTSE, an API route or a menu change only what is shown.
  const showing =
    'nav *, thead *, [aria-label="Topology database"] *, #operations *, [aria-haspopup="menu"]';
  const { buttons, links } = await element.evaluate((root, showing) => {
    const all = (selector: string) => [...root.querySelectorAll(selector)];
    return {
      buttons: all(`button:not(${showing})`)
        .filter((button) => button.checkVisibility())
        .map((button) => button.ariaLabel ?? button.textContent),
      links: all('a[href]').map((link) => link.getAttribute('href')),
    };
  }, showing);
  return [
    ...buttons.filter((name) => !READING.test(name)),
    ...links.filter((href) => NOT_FOR_VIEWERS.test(href)),
  ];
}

/** Those on the page, in its own menus, and in the menu of the first row of each table. */
async function actionsOffered(page: Page): Promise<string[]> {
  const actions = await actionsIn(page.locator('#main'));
  const menus = page.locator('main [aria-haspopup="menu"]:not(tr:not(:first-child) *)');
  for (const menu of await menus.all()) {
    // A menu hides while its button is out of sight.
    await menu.scrollIntoViewIfNeeded();
    await menu.dispatchEvent('click');
    actions.push(...(await actionsIn(page.getByRole('menu'))));
    await menu.dispatchEvent('click');
    await expect(page.getByRole('menu')).toHaveCount(0);
  }
  return [...new Set(actions)];
}

test('a viewer is offered nothing that they cannot do', async ({ page, api, demo }) => {
  const login = { username: 'watcher', password: 'correct horse battery' };
  await api('POST', '/users', { ...login, role: 'viewer' });
  await expect(await page.request.post('/api/v1/session', { data: login })).toBeOK();
  const refused: string[] = [];
  page.on('response', (answer) => answer.status() === 403 && refused.push(answer.url()));

  await page.goto('/nowhere');
  await expect(page.getByRole('link', { name: 'Settings' })).toBeVisible();
  expect(await actionsIn(page.getByRole('navigation', { name: 'Main' }))).toEqual([]);
  await tour(page, { api, demo, except: ['/import/$id'] }, async (place) => {
    const own = place === '/settings' ? OWN_ACCOUNT : [];
    expect.soft(await actionsOffered(page), place).toEqual(own);
  });
  expect(refused).toEqual([]);
});
