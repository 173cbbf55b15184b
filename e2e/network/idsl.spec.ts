import { readFile } from 'node:fs/promises';
import { expect, expectAccessible, test } from '../support/fixtures';

async function openLine(page, name) {
  await page.goto('/idsl');
  await page.getByRole('link', { name: new RegExp(`^${name}:`) }).click();
  await expect(page.getByRole('heading', { name, level: 1 })).toBeVisible();
}

async function confirm(page, verb) {
  await page.getByRole('button', { name: verb, exact: true }).click();
  await expect(page.getByRole('dialog')).toHaveCount(0);
}

test('leads from the dashboard to a line’s alarm and its bad segment', async ({ page }) => {
  await page.goto('/idsl');
  await expect(page.getByRole('region', { name: 'Worst lines' })).toContainText('IDSL4/17');
  await expect(page.getByRole('region', { name: 'Errored seconds by hour' })).toContainText('420');
  await expectAccessible(page);

  await page.getByRole('link', { name: 'IDSL4/17: Down' }).click();
  await expect(page.getByRole('region', { name: 'Alarms' })).toContainText(
    /Loss of signal\s*Active/,
  );
  await expect(
    page.getByRole('group', { name: 'Segment 2, where the errors arise' }),
  ).toBeVisible();
  await expect(page.getByRole('img', { name: /^Errored seconds.*highest 3,600/ })).toBeVisible();
  await expectAccessible(page);
});

test('exports a line’s history, and prints its report without the console around it', async ({
  page,
}) => {
  await openLine(page, 'IDSL4/7');
  await expect(page.getByRole('img', { name: /^Errored seconds.*highest 420/ })).toBeVisible();
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Export CSV' }).click();
  const csv = await readFile(await (await download).path(), 'utf8');
  expect(csv).toMatch(/^\uFEFFdevice,line,circuit_id,/);
  expect(csv.match(/,complete,1,\d+,420,/g).length).toBeGreaterThanOrEqual(8);

  await page.getByRole('link', { name: 'Report' }).click();
  await expect(page.getByRole('region', { name: 'The last 31 days' })).toContainText('So far');
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('navigation', { name: 'Main' })).toBeHidden();
  await expect(page.getByRole('region', { name: 'The loop today' })).toContainText('Segment 2');
});

test('edits a profile, and assigns it to two lines', async ({ page }) => {
  await page.goto('/idsl/profiles');
  const row = page.getByRole('row', { name: /Alarm profile 3/ });
  await row.getByRole('button').click();
  await page.getByRole('menuitem', { name: 'Edit' }).click();
  await page.getByLabel('Hourly ES').fill('999');
  await page.getByRole('button', { name: 'Review' }).click();
  await expect(page.getByText('Enter a whole number from 0 to 255.')).toBeVisible();
  await page.getByLabel('Hourly ES').fill('199');
  await page.getByRole('button', { name: 'Review' }).click();
  await expect(page.getByText('every line that uses it: IDSL5/11')).toBeVisible();
  await confirm(page, 'Apply');
  await expect(row).toContainText('199');

  await page.goto('/idsl/lines?sort=line&size=25');
  for (const name of [/IDSL4\/1 /, /IDSL4\/2 /]) {
    await page.getByRole('row', { name }).getByRole('checkbox').click();
  }
  await expect(page.getByText('2 selected')).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Assign profiles' }).click();
  await page.getByLabel('Alarm profile').selectOption('3');
  await page.getByRole('button', { name: 'Review' }).click();
  await confirm(page, 'Apply');
  await page.getByRole('link', { name: 'Profiles' }).click();
  await expect(row).toContainText('3 lines');
});

test('runs a loopback, and releases it', async ({ page }) => {
  await openLine(page, 'IDSL4/5');
  await page.getByRole('button', { name: 'Run a test' }).click();
  await page.getByLabel('Node', { exact: true }).selectOption('1');
  await page.getByRole('button', { name: 'Review' }).click();
  await expect(page.getByText('carries no customer traffic')).toBeVisible();
  await confirm(page, 'Start');

  const notice = page.getByRole('status').filter({ hasText: 'Loopback at node 1' });
  await expect(notice).toContainText(/releases it in (9|10) min/);
  await notice.getByRole('button', { name: 'Release now' }).click();
  await confirm(page, 'Release');
  await expect(notice).toBeHidden();
});
