import { expect, expectAccessible, test } from '../support/fixtures';

/** A rate takes two readings of the counters, which the demo makes 10 s apart, or more if polls are slow. */
const SAMPLED = { timeout: 120_000 };

const choose = async (page, row, action: string) => {
  await row.getByRole('button', { name: /^Actions/ }).click();
  await page.getByRole('menuitem', { name: action }).click();
};
const section = (page, name: string) =>
  page
    .getByRole('navigation', { name: /^Parts of/ })
    .getByRole('button', { name })
    .click();

test('a call is found by its caller’s address, and released', async ({ page, api, deviceId }) => {
  const id = await deviceId('duluth-core');
  const calls = async () =>
    (await api('GET', `/devices/${id}/calls?kind=svc&limit=1000`)).body.items;
  await expect.poll(async () => (await calls()).length, SAMPLED).toBeGreaterThan(0);
  const call = (await calls()).find(({ calling, connection }) => calling.length > 0 && !connection);

  await page.goto(`/devices/${id}/signalling`);
  await expect(page.getByRole('row', { name: /→/ }).first()).toBeVisible();
  const unfiltered = await page.getByRole('row').count();
  await page.getByLabel('Filter Calls').fill(`${call.calling[0]} ${call.called[0]}`);
  const row = page.getByRole('row', {
    name: new RegExp(`${call.from.portName} ${call.from.vpi}/${call.from.vci} →`),
  });
  await expect(page).toHaveURL(new RegExp(call.called[0]));
  await expect(page.getByRole('row')).not.toHaveCount(unfiltered);
  await expect(row).toContainText(call.calling[0].slice(26, 30));
  await expectAccessible(page);

  await choose(page, row, 'Release');
  const dialog = page.getByRole('dialog', { name: /^Release the call between/ });
  await expect(dialog).toContainText('This interrupts traffic');
  await expect(dialog).toContainText('cannot be undone');
  await expectAccessible(page);
  await dialog.getByRole('button', { name: 'Release' }).click();
  await expect(page.getByText('The call is released.')).toBeVisible();
  expect((await calls()).map(({ key }) => key)).not.toContain(call.key);
});

test('a switch of the draft edition takes a service, and its failing PVC leads to a connection', async ({
  page,
  deviceId,
}) => {
  await page.goto(`/devices/${await deviceId('virginia-edge')}/signalling`);
  await section(page, 'Failing PVCs');
  const row = page
    .getByRole('table', { name: 'Failing PVCs' })
    .getByRole('row', { name: /Substation 12/ })
    .first();
  await expect(row).toContainText('ATM2/3 is down');
  await expectAccessible(page);

  await section(page, 'Addresses');
  await page.getByRole('button', { name: 'Add service' }).click();
  await page.getByLabel('ATM address').fill('47.0005.80ff.dd00.0000.1000.0101.00a0.3e00.0001.00');
  await page.getByRole('button', { name: 'Review' }).click();
  await page.getByRole('button', { name: 'Apply' }).click();
  await expect(page.getByRole('table', { name: 'Services announced' })).toContainText(
    /LAN emulation configuration server\s*Every port/,
  );

  await section(page, 'Failing PVCs');
  await row.getByRole('link').click();
  await expect(page.getByRole('heading', { level: 1 })).toContainText('Substation 12');
});

test('a channel that policing hurts is found, spared, and put into a shaper', async ({
  page,
  deviceId,
}) => {
  await page.goto(`/devices/${await deviceId('superior-campus')}/xylan`);
  await section(page, 'Discards and bandwidth');
  await expect(page.getByRole('row', { name: /Lake research station/ })).toContainText(
    /station\s*0\s*[1-9]/,
    SAMPLED,
  );
  await expectAccessible(page);

  await section(page, 'Links');
  await page.getByRole('button', { name: 'Policed' }).click();
  const links = page.getByRole('table', { name: 'Xylan links' }).getByRole('row');
  await expect(links.nth(1).getByRole('cell').nth(1)).toHaveText('4/3 1/102');
  // Once it is spared, another link may take its place at the top.
  const worst = links.filter({ has: page.locator('td:nth-child(2)', { hasText: '4/3 1/102' }) });
  await choose(page, worst, 'Priority and policing');
  await page.getByLabel('Cells beyond the contract').selectOption('Mark and pass');
  await page.getByLabel('User priority').fill('16');
  await page.getByRole('button', { name: 'Review' }).click();
  await expect(page.getByText('Enter a whole number from 0 to 15.')).toBeVisible();
  await expectAccessible(page);
  await page.getByLabel('User priority').fill('3');
  await page.getByRole('button', { name: 'Review' }).click();
  await page.getByRole('button', { name: 'Apply' }).click();
  await expect(worst).toContainText(/3\s*Mark and pass/);

  await section(page, 'Shapers');
  const shaper = page.getByRole('row', { name: /4\/3 no\. 1/ });
  await choose(page, shaper, 'Add a channel');
  await page.getByRole('combobox', { name: 'Channel' }).selectOption('1/102');
  await page.getByRole('button', { name: 'Review' }).click();
  await page.getByRole('button', { name: 'Apply' }).click();
  await expect(shaper).toContainText('1/102');
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await expectAccessible(page);
});
