import { expect, expectAccessible, test } from '../support/fixtures';

const dialogButton = (page, name) =>
  page.getByRole('dialog').getByRole('button', { name, exact: true });

async function search(page) {
  await page.getByRole('button', { name: 'Find neighbours' }).click();
}

test('without a range, a neighbour is listed and not asked, until its address is allowed', async ({
  page,
  deviceId,
}) => {
  await page.goto('/settings/discovery');
  await page.getByRole('button', { name: 'Actions for' }).click();
  await page.getByRole('menuitem', { name: 'Remove' }).click();
  await dialogButton(page, 'Remove').click();
  await expect(page.getByText('No range is allowed')).toBeVisible();

  await page.goto(`/discovery?deviceId=${await deviceId('walker-edge')}`);
  await expect(page.getByText('No address range is allowed')).toBeVisible();
  await search(page);
  const skipped = page.getByRole('row', { name: /Out of range.*walker-edge ATM1\/4/ });
  await skipped.getByRole('button', { name: 'Allow' }).click();
  const range = page.getByRole('textbox', { name: 'Range' });
  await range.fill('127.1.0.77/24');
  await dialogButton(page, 'Allow').click();
  await expect(page.getByText('A /24 begins at 127.1.0.0.')).toBeVisible();
  await expectAccessible(page);
  await range.fill('127.1.0.0/24');
  await dialogButton(page, 'Allow').click();
  await expect(page.getByRole('link', { name: 'Within 127.1.0.0/24' })).toBeVisible();
});

test('the switch that nobody manages is found from across the network, and added when asked', async ({
  page,
  api,
  deviceId,
}) => {
  const names = async () => (await api('GET', '/devices')).body.items.map(({ name }) => name);
  await api('POST', '/discovery/ranges', { cidr: '127.1.0.0/16' });
  await page.goto(`/discovery?deviceId=${await deviceId('duluth-core')}`);
  await search(page);
  // No trunk names silver-bay-hut, and the first device is not its own neighbour.
  const managed = (await names()).length - 2;
  await expect(
    page.getByText(`Searched from duluth-core: 1 new, ${managed} managed`),
  ).toBeVisible();
  expect(await names()).not.toContain('park-rapids-edge');
  await expectAccessible(page);

  const row = page.getByRole('row', { name: /park-rapids-edge/ });
  await row.getByRole('checkbox').click();
  await page.getByRole('button', { name: 'Add 1 new' }).click();
  await dialogButton(page, 'Add').click();
  await expect(row).toContainText('Managed');
  await row.getByRole('link', { name: 'park-rapids-edge' }).click();
  await expect(page.getByText('Park Rapids remote hut')).toBeVisible();
});
