/** Getting circuits back after a replacement, an outside edit, a large loss and a removal. */
import { atmSwitch, startLab } from '@atm-console/lab';
import type { Page } from '@playwright/test';
import { expect, expectAccessible, test } from '../support/fixtures';
import { circuitsOn, notice, pressFault, stopWaiting } from '../support/recovery';
import { button, confirm, expectState, field, panel, select } from '../support/wizard';

const BATCH = { timeout: 120_000 };

const poll = (api, id: string) => api('POST', `/devices/${id}/poll`, {});
const tally = (page: Page) => page.getByRole('dialog').getByText(/^\d+ [a-z][\w ,]+$/);

const joined = (from: number, to: number, count: number) =>
  Array.from({ length: count }, (_, n) => ({
    kind: 'cross-connect',
    from: { ifIndex: from, vpi: 1, vci: 100 + n },
    to: [{ ifIndex: to, vpi: 1, vci: 100 + n }],
    traffic: { category: 'ubr', pcr: 100 },
  }));

/** Manages a switch of the test's own while `use` runs. */
async function withSwitch(api, spec, use) {
  const lab = await startLab({ devices: [spec], trunks: [] });
  const device = lab.device(spec.name);
  const { name, host, port, snmp } = device;
  const { id } = (await api('POST', '/devices', { name, host, port, snmp })).body;
  try {
    await poll(api, id);
    await use(device, id);
  } finally {
    await lab.close();
  }
}

test('a spare is confirmed with an edited mapping, and gets the circuits', async ({
  page,
  api,
  deviceId,
}) => {
  const id = await deviceId('two-harbors-edge');
  const ports = { 'ATM1/1': 'ATM3/1', 'ATM1/2': 'ATM3/2', 'ATM1/3': 'ATM3/4', 'ATM1/4': 'ATM3/3' };
  const expected = await circuitsOn(api, id, ports);
  const addressesOf = async (port: string) =>
    (await api('GET', `/devices/${id}/ports`)).body.items.find(({ name }) => name === port).atm
      .softPvcAddresses;
  const [address] = await addressesOf('ATM1/3');
  const dialog = page.getByRole('dialog');

  await page.goto('/');
  await pressFault(page, 'Trigger', 'Replace two-harbors-edge with a spare');
  await poll(api, id);
  await expect(notice(page, 'two-harbors-edge was replaced')).toBeVisible();
  await expectAccessible(page);
  await page.goto('/drift');
  await expect(notice(page, 'two-harbors-edge was replaced')).toBeVisible();
  await expect(page.getByText('No drift')).toBeHidden();

  await page.goto('/alarms?type=device-replaced');
  await page.getByRole('link', { name: 'Review the replacement' }).click();
  await expect(dialog.getByRole('row', { name: /Serial number/ })).toContainText(/DL00071204SP\d+/);
  await expectState(page, 'Replaced');
  const row = dialog.getByRole('row', { name: /^ATM1\/3/ });
  await expect(row).toContainText('Proposed by position');
  await expect(select(row, 'New port for ATM1/3')).toHaveValue('ATM3/3');

  await select(row, 'New port for ATM1/3').selectOption('ATM3/4');
  await expect(row).toContainText('Your choice');
  await button(dialog, 'Confirm the replacement').click();
  await expect(row).toContainText('ATM1/4 goes to this port too.');
  await expectAccessible(page);
  await select(dialog, 'New port for ATM1/4').selectOption('ATM3/3');
  await confirm(page, 'Confirm the replacement');
  await expectState(page, 'Reachable');
  await expect(panel(page, 'Identity on record')).toContainText('depot-spare');
  await expectAccessible(page);

  await button(page, 'Restore two-harbors-edge').click();
  await button(dialog, /^Restore \d+ items/).click(BATCH);
  await expect(tally(page)).toHaveText(/^\d+ restored$/, BATCH);
  await confirm(page, 'Done');
  await expect(notice(page, 'has lost')).toBeHidden();
  expect(await circuitsOn(api, id)).toEqual(expected);
  expect(await addressesOf('ATM3/4')).toContain(address);
});

test('an outside edit is in the hand-over and the history, and is put back', async ({
  page,
  api,
  deviceId,
  allowedErrors,
}) => {
  const id = await deviceId('superior-campus');
  const before = await circuitsOn(api, id);
  const since = new Date().toISOString();

  await page.goto(`/hand-over?since=${since}`);
  const outside = panel(page, 'Outside changes in the shift');
  await expect(outside).toContainText('No circuit was seen to change');
  await pressFault(page, 'Trigger', 'Edit superior-campus from outside');
  await poll(api, id);
  for (const kind of ['Added', 'Removed', 'Altered']) await expect(outside).toContainText(kind);
  await expectAccessible(page);
  await outside.getByRole('link', { name: 'Open the history' }).click();
  await expect(page.getByRole('row', { name: /superior-campus.*Outside/ })).toHaveCount(3);
  await expectAccessible(page);

  await page.getByRole('link', { name: 'superior-campus', exact: true }).first().click();
  await expect(button(page, 'Compare two dates')).toBeVisible();
  const entry = (kind: string) => page.getByRole('row', { name: new RegExp(`${kind} Outside`) });
  await expect(entry('Altered')).toContainText('→');
  await expect(button(entry('Added').first(), /^Put back/)).toBeHidden();
  await expectAccessible(page);

  await button(page, 'Compare two dates').click();
  await button(page, 'Last week').click();
  await expect(page).toHaveURL(/section=compare.*from=/);
  await expect(notice(page, 'The history of this device starts at')).toBeVisible();
  await expectAccessible(page);
  await page.goto(`/devices/${id}/history?section=compare&from=${since}`);
  const compared = page.getByRole('table', { name: 'Differences' }).locator('tbody tr');
  await expect(compared).toHaveCount(3);
  await expect(notice(page, 'starts at')).toBeHidden();

  allowedErrors.push(/status of 404 .*\/connections\/[\w-]+$/);
  await compared.filter({ hasText: 'Removed' }).getByRole('link').click();
  await expectState(page, 'Removed');
  await expectAccessible(page);
  await button(entry('Removed'), /^Put back/).click();
  await expect(page.getByRole('dialog').getByRole('list', { name: 'Steps' })).toBeVisible();
  await expectAccessible(page);
  await confirm(page, 'Put back');
  await expectState(page, 'Up');
  await expect(panel(page, 'History').getByRole('row', { name: /Added admin/ })).toContainText(
    'See the change',
  );
  await expectAccessible(page);

  await page.goto(`/devices/${id}/history`);
  await button(entry('Altered'), /^Put back/).click();
  await confirm(page, 'Put back');
  expect(await circuitsOn(api, id)).toEqual(expect.arrayContaining(before));
});

test('a loss of more than a page is restored, with its ports mapped, or forgotten', async ({
  page,
  api,
}) => {
  // Ports 5 to 8 are on the second card.
  const circuits = [...joined(1, 2, 52), ...joined(5, 6, 3), ...joined(7, 8, 2)];
  await withSwitch(api, atmSwitch('crowded', { circuits }), async (device, id) => {
    const dialog = page.getByRole('dialog');
    await page.goto(`/devices/${id}`);
    device.removeCard(2);
    device.reboot({ loseConfiguration: true });
    await poll(api, id);
    await expectState(page, 'Starting');
    await expectAccessible(page);
    await stopWaiting(page, 'crowded');
    await expect(notice(page, 'crowded has lost')).toContainText(/\d+ cannot be restored/);
    await expectAccessible(page);

    const { body } = await api('GET', `/drift?deviceId=${id}&repairable=false&q=ATM2/1`);
    await page.goto(`/connections/${body.items.find((one) => one.connectionId).connectionId}`);
    await expect(notice(page, 'no longer has this')).toContainText(body.items[0].obstacle);
    await expect(button(page, 'Restore')).toBeHidden();
    await expectAccessible(page);

    await page.getByRole('link', { name: 'See all that crowded has lost' }).click();
    await expect(page.getByRole('table', { name: 'Drift' })).toBeVisible();
    await expectAccessible(page);
    await button(page, 'Restore crowded').click();
    await expect(tally(page)).toHaveText(/ready, \d+ to be planned, \d+ cannot be done$/);
    await expect(dialog.getByRole('listitem')).toHaveCount(50);
    await button(dialog, 'Map ports').click();
    const chosen = { 'ATM2/1': 'ATM1/3', 'ATM2/2': 'ATM1/4', 'ATM2/3': '', 'ATM2/4': '' };
    for (const [from, to] of Object.entries(chosen)) {
      await select(dialog, `New port for ${from}`).selectOption(to);
    }
    await expect(dialog.last()).toContainText('2 ports with circuits are not mapped');
    await expectAccessible(page);
    await button(dialog, 'Move the record').click();

    // 55 cross-connects, and the soft PVC addresses of the two ports that were mapped.
    await expect(button(dialog, 'Restore 57 items')).toBeEnabled();
    await expectAccessible(page);
    await button(dialog, 'Restore 57 items').click();
    await expect(tally(page)).toHaveText('57 restored, 4 cannot be done', BATCH);
    await expect(dialog.getByRole('listitem').first()).toContainText(/Cannot be done.*ATM2\/3/);
    expect(device.rows('atmVcCrossConnectTable')).toHaveLength(55);
    await confirm(page, 'Done');

    await page.getByRole('checkbox', { name: /^Select Cross-connect from ATM2\/3 1\/100/ }).click();
    await button(page, 'Forget 1 missing…').click();
    await button(dialog, 'Forget 1 item').click();
    await confirm(page, 'Done');
    await button(notice(page, 'crowded has lost 3 items'), 'Forget…').click();
    await expect(tally(page)).toHaveText('3 ready');
    await expectAccessible(page);
    await button(dialog, 'Forget 3 items').click();
    await expect(tally(page)).toHaveText('3 forgotten');
    await confirm(page, 'Done');
    await expect(notice(page, 'has lost')).toBeHidden();
  });
});

test('the record of a removed switch is counted, kept, and given to a spare', async ({
  page,
  api,
  allowedErrors,
}) => {
  const dialog = page.getByRole('dialog');
  await withSwitch(api, atmSwitch('retired', { circuits: joined(1, 2, 3) }), async (device, id) => {
    // The same box under a second community.
    const { host, port, snmp } = device;
    const twin = { name: 'twin', host, port, snmp: { ...snmp, community: 'private' } };
    const twinId = (await api('POST', '/devices', twin)).body.id;
    await poll(api, twinId);
    await page.goto('/');
    await expect(notice(page, 'retired seems to be the same box as twin')).toBeVisible();
    await page.goto('/devices?concern=duplicate');
    await expect(page.getByRole('row', { name: /Duplicate/ })).toHaveCount(2);
    await expectAccessible(page);
    await api('DELETE', `/devices/${twinId}`);

    allowedErrors.push(new RegExp(`status of 404 .*/devices/${id}`));
    await page.goto('/devices');
    await button(page, 'Actions for retired').click();
    await page.getByRole('menuitem', { name: 'Remove' }).click();
    await expect(dialog.getByRole('list', { name: /^Kept/ })).toContainText('3 connections');
    await expect(dialog.getByRole('list', { name: /^Deleted/ })).toContainText('credentials');
    await expectAccessible(page);
    await confirm(page, 'Remove');
  });

  const lab = await startLab({ devices: [atmSwitch('successor')], trunks: [] });
  try {
    const { host, port } = lab.device('successor');
    await button(page, 'Add a device').click();
    await field(dialog, 'Name').fill('successor');
    await field(dialog, 'Address').fill(host);
    await dialog.getByLabel('UDP port').fill(String(port));
    await dialog.getByLabel('Read community').fill('public');
    await dialog.getByLabel('Write community').fill('private');
    const record = dialog.getByRole('option', { name: /^retired .*3 connections/ });
    await dialog.getByLabel('Take up the record').selectOption(await record.getAttribute('value'));
    await expectAccessible(page);
    await confirm(page, 'Add');

    await button(page, 'Review the replacement').click();
    await expect(dialog.getByRole('row', { name: /^ATM1\/1/ })).toContainText('Proposed by name');
    await confirm(page, 'Confirm the replacement');
    await expect(notice(page, 'successor has lost')).toBeVisible();
    const id = new URL(page.url()).pathname.split('/')[2];
    expect((await api('GET', `/connections?deviceId=${id}&state=missing`)).body.total).toBe(3);
  } finally {
    await lab.close();
  }
});
