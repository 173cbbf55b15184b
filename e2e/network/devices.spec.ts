import { readFile } from 'node:fs/promises';
import { expect, expectAccessible, test } from '../support/fixtures';

const rowsOf = (page) => page.locator('tbody > tr');

async function choose(page, filter, option) {
  await page.getByRole('combobox', { name: filter, exact: true }).click();
  await page.getByRole('option', { name: option, exact: true }).click();
}

/** Waits for the plan, whose steps are on top of any form, and applies it. */
async function applyPlan(page, button = 'Apply') {
  await expect(page.getByRole('list', { name: 'Steps' })).toBeVisible();
  await page.getByRole('dialog').last().getByRole('button', { name: button, exact: true }).click();
  await expect(page.getByRole('dialog')).toHaveCount(0);
}

test('the filters of a VCL table live in the URL, and the export has every page', async ({
  page,
  api,
  deviceId,
}) => {
  const id = await deviceId('duluth-core');
  const count = async (query) =>
    (await api('GET', `/devices/${id}/links?level=vc&${query}`)).body.total;
  await page.goto(`/devices/${id}/vcls`);
  await expect(rowsOf(page)).toHaveCount(50);

  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Export CSV' }).click();
  const csv = await readFile(await (await download).path(), 'utf8');
  expect(csv.trim().split('\r\n')).toHaveLength(1 + (await count('')));

  await choose(page, 'Category', 'CBR');
  await page.getByRole('searchbox').fill('/103');
  await expect(page).toHaveURL(/category=cbr&q=%2F103/);
  const matching = await count('category=cbr&q=/103');
  expect(matching).toBeGreaterThan(0);

  await page.reload();
  await expect(page.getByRole('searchbox')).toHaveValue('/103');
  await expect(rowsOf(page)).toHaveText(Array(matching).fill(/\/103.*CBR/));

  await page.getByRole('searchbox').fill('no such link');
  await page.getByRole('button', { name: 'Clear the filters' }).click();
  await expect(rowsOf(page)).toHaveCount(50);
  await expect(page.getByRole('searchbox')).toHaveValue('');
});

test('a change made elsewhere appears by itself, and the grid keeps its place', async ({
  page,
  api,
  deviceId,
}) => {
  const id = await deviceId('duluth-core');
  await page.goto(`/devices/${id}/vcls?size=200&portKey=4`);
  const last = rowsOf(page).last();
  await last.scrollIntoViewIfNeeded();
  const count = await rowsOf(page).count();

  const values = {
    ifIndex: 4,
    atmVclVpi: 0,
    atmVclVci: 777,
    atmVclReceiveTrafficDescrIndex: 1,
    atmVclTransmitTrafficDescrIndex: 1,
  };
  expect((await api('POST', `/devices/${id}/tables/atmVclTable/rows`, { values })).status).toBe(
    201,
  );
  await expect(rowsOf(page)).toHaveCount(count + 1);
  await expect(page.getByRole('row', { name: /0\/777/ })).toContainText('Unused');
  await expect(rowsOf(page).first()).not.toBeInViewport();
});

test('a port is given a soft PVC address, however it is pasted, and loses it again', async ({
  page,
  deviceId,
}) => {
  const dotted = '47.0005.80ff.dd00.0000.1000.0102.aabb.ccdd.eeff.07';
  await page.goto(`/devices/${await deviceId('cloquet-core')}/ports`);
  await page.getByText('Test set').click();
  await page.getByRole('button', { name: 'Add an address' }).click();
  const field = page.getByLabel('ATM address');
  await field.fill('47.0005');
  await field.press('Enter');
  await expect(field).toHaveAccessibleDescription(/40 hex digits \(20 bytes\), but this has 6/);

  await field.fill(`0x${dotted.toUpperCase().replaceAll('.', ' ')}`);
  await field.press('Enter');
  await page.getByText('The same as snmpset commands').click();
  await expectAccessible(page);
  await applyPlan(page);
  await expect(page.getByRole('table')).toContainText(dotted);

  await page.getByRole('button', { name: `Remove ${dotted}` }).click();
  await applyPlan(page, 'Remove');
  await expect(page.getByRole('table')).not.toContainText(dotted);
});

test('the failure traps are set, with a reason that is kept', async ({ page, api, deviceId }) => {
  await page.goto(`/devices/${await deviceId('virginia-edge')}`);
  const panel = page.getByRole('region', { name: 'Soft PVC failures' });
  await expect(panel).toContainText(/Failure traps\s*Off/);
  await page.getByRole('button', { name: 'Edit trap settings' }).click();
  await page.getByRole('switch').check();
  const interval = page.getByRole('dialog').getByLabel('Least time between traps');
  await interval.fill('3601');
  await interval.press('Enter');
  await expect(interval).toHaveAccessibleDescription(/between 0 and 3600/);

  await interval.fill('120');
  await interval.press('Enter');
  await page.getByLabel('Reason').fill('Ticket 4411');
  await applyPlan(page);
  await expect(panel).toContainText(/Failure traps\s*On.*120 s/);
  expect((await api('GET', '/changes')).body.items[0]).toMatchObject({
    state: 'applied',
    reason: 'Ticket 4411',
  });
});

test('a row of any table is created and deleted from its definition alone', async ({
  page,
  deviceId,
}) => {
  await page.goto(`/devices/${await deviceId('cloquet-core')}/tables`);
  await page.getByRole('link', { name: 'ATM VCL', exact: true }).click();
  await page.getByRole('button', { name: 'Create a row' }).click();
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('combobox').first().selectOption('8');
  await dialog.getByRole('textbox', { name: 'VPI' }).fill('0');
  await dialog.getByRole('textbox', { name: 'VCI' }).fill('888');
  await expectAccessible(page);
  await dialog.getByRole('button', { name: 'Review' }).click();

  // The switch activates no link without traffic descriptors.
  await page.getByRole('button', { name: 'Apply' }).click();
  await expect(page.getByRole('alert')).toContainText(/refused.*See the change/);
  await page.getByRole('button', { name: 'Back' }).click();
  await expect(dialog.getByRole('textbox', { name: 'VCI' })).toHaveValue('888');
  await dialog.getByLabel('Receive traffic descriptor').fill('1');
  await dialog.getByLabel('Transmit traffic descriptor').fill('1');
  await dialog.getByRole('button', { name: 'Review' }).click();
  await applyPlan(page);

  await page.getByRole('searchbox').fill('888');
  const row = rowsOf(page).filter({ has: page.getByRole('cell', { name: '888', exact: true }) });
  await row.getByRole('button', { name: /^Actions/ }).click();
  await page.getByRole('menuitem', { name: 'Delete' }).click();
  await applyPlan(page, 'Delete');
  await expect(row).toBeHidden();
});

test('Ctrl-K finds a device from the keyboard', async ({ page }) => {
  await page.goto('/');
  await expect(page.getByRole('heading', { name: 'Overview' })).toBeVisible();
  await page.keyboard.press('ControlOrMeta+K');
  await page.getByRole('dialog').getByLabel('Search').fill('ely-edge');
  await expect(page.getByRole('dialog').locator('[data-selected]')).toContainText('ely-edge');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { name: 'ely-edge' })).toBeVisible();
});

test('a viewer is offered no action', async ({ page, api, deviceId }) => {
  const login = { username: 'watcher', password: 'correct horse battery' };
  await api('POST', '/users', { ...login, role: 'viewer' });
  await page.request.post('/api/v1/session', { data: login });
  const device = `/devices/${await deviceId('duluth-core')}`;
  const name = /^(Add|Create|Edit|New|Poll|Remove|More actions|Actions for)\b/;
  const actions = page.getByRole('button', { name }).or(page.getByRole('link', { name }));

  for (const [path, content] of [
    ['/devices', 'duluth-core'],
    [`${device}/summary`, 'Failure traps'],
    [`${device}/ports?open=4`, 'Soft PVC addresses'],
    [`${device}/vcls`, 'Joined to'],
    [`${device}/tables?table=atmVclTable`, '50 of'],
  ]) {
    await page.goto(path);
    await expect(page.getByRole('main')).toContainText(content);
    await expect(actions).toHaveCount(0);
  }
});
