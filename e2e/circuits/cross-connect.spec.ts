import { expect, expectAccessible, test } from '../support/fixtures';
import { pick, tabTo } from '../support/keyboard';
import {
  button,
  choosePort,
  confirm,
  expectState,
  field,
  group,
  panel,
  reviewAndCreate,
  select,
} from '../support/wizard';

const named = async (api, name) => (await api('GET', `/connections?q=${name}`)).body.items[0];

test('a VC cross-connect is made by keyboard alone', async ({ page, api }) => {
  const { keyboard } = page;
  await page.goto('/connections/new');
  await pick(select(page, 'Device'), 'cloquet');
  await pick(select(group(page, 'From'), 'Port'), 'Test set');
  await pick(select(group(page, 'To'), 'Port'), 'Test set');
  await expect(field(group(page, 'To'), 'VCI')).toHaveValue('33');
  await tabTo(field(page, 'Name'));
  await keyboard.type('Hairpin\n');
  await tabTo(select(page, 'Service category'));
  await keyboard.type('CBR');
  await tabTo(field(page, 'Peak rate (PCR)'));
  await keyboard.type('171\n');
  await tabTo(button(page, 'Create the connection'));
  await keyboard.press('Enter');

  await expect(panel(page, 'Result')).toContainText('It is up.');
  const hairpin = await named(api, 'Hairpin');
  expect(hairpin).toMatchObject({
    from: { ifIndex: 8, vpi: 0, vci: 32 },
    to: { ifIndex: 8, vpi: 0, vci: 33 },
    traffic: { category: 'cbr', pcr: 171 },
  });
  // Other tests count on the first VCI of this port being free.
  await api('DELETE', `/connections/${hairpin.id}`);
});

test('a VP cross-connect takes bit rates each way, and warns of overbooking', async ({
  page,
  api,
}) => {
  await page.goto('/connections/new');
  await page.getByRole('radio', { name: 'Path (VP)' }).check();
  await choosePort(group(page, 'From'), 'Paper mill', 'cloquet-core');
  await choosePort(group(page, 'To'), 'hydro station');
  await field(page, 'Name').fill('Tunnel');
  await button(page, 'Next: traffic').click();

  await select(page, 'Service category').selectOption('CBR');
  await select(page, 'Rates in').selectOption('Mbit/s');
  await page.getByLabel('Different rates each way').check();
  const [forward, backward] = await field(page, 'Peak rate (PCR)').all();
  await forward.fill('50');
  await backward.fill('0.424');
  await expect(page.getByText('cloquet-core ATM2/2 would be overbooked')).toBeVisible();
  await expectAccessible(page);
  await forward.fill('2');
  await expect(page.getByText('would be overbooked')).toBeHidden();
  await reviewAndCreate(page);
  expect(await named(api, 'Tunnel')).toMatchObject({
    level: 'vp',
    traffic: { pcr: 4717 },
    reverseTraffic: { pcr: 1000 },
  });

  await page.getByRole('link', { name: 'Open the connection' }).click();
  await button(page, 'Change the traffic').click();
  await expect(page.getByRole('dialog')).toContainText('Traffic will be interrupted');
  await select(page, 'Template').selectOption('Data 4 Mbit/s');
  await expectAccessible(page);
  await button(page, 'Review').click();
  await confirm(page, 'Apply');
  await expect(panel(page, 'Traffic')).toContainText('9,434 cells/s');
});

test('leaves are added to and dropped from a multipoint cross-connect', async ({
  page,
  api,
  deviceId,
}) => {
  await page.goto(`/devices/${await deviceId('duluth-core')}/cross-connects`);
  await page.getByRole('link', { name: 'New connection' }).click();
  await page.getByLabel('Point-to-multipoint').check();
  await choosePort(group(page, 'Root'), 'studio');
  await choosePort(group(page, 'Leaf 1'), 'Hospital');
  await button(page, 'Add a leaf').click();
  await choosePort(group(page, 'Leaf 2'), 'Voice gateway');
  await button(page, 'Add a leaf').click();
  await choosePort(group(page, 'Leaf 3'), 'County');
  await expectAccessible(page);
  await button(page, 'Remove leaf 2').click();
  await expect(select(group(page, 'Leaf 2'), 'Port')).toHaveValue(/County/);
  await field(page, 'Name').fill('Broadcast');
  await button(page, 'Next: traffic').click();
  await select(page, 'Template').selectOption('CBR 2 Mbit/s');
  await expect(page.getByLabel('No backward traffic')).toBeChecked();
  await reviewAndCreate(page);

  await page.getByRole('link', { name: 'Open the connection' }).click();
  await button(page, 'Add a leaf').click();
  await choosePort(page.getByRole('dialog'), 'dispatch');
  await button(page, 'Review').click();
  await confirm(page, 'Add');
  await expect(panel(page, 'Leaves').getByRole('row')).toHaveCount(3);
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Drop duluth-core ATM2/1' }).click();
  await confirm(page, 'Drop');
  await expect(panel(page, 'Leaves').getByRole('row')).toHaveCount(2);
  const { leaves, reverseTraffic } = await named(api, 'Broadcast');
  expect(reverseTraffic).toEqual({ category: 'cbr', pcr: 0 });
  expect(leaves.map(({ ifIndex }) => ifIndex).sort()).toEqual([10, 11]);
});

test('a Xylan switch is provisioned by slot and port in the same wizard', async ({ page, api }) => {
  await page.goto('/connections/new');
  await choosePort(group(page, 'From'), 'Library', 'superior-campus');
  await choosePort(group(page, 'To'), 'Residence halls');
  await field(page, 'Name').fill('Dormitory');
  await button(page, 'Next: traffic').click();
  await select(page, 'Template').selectOption('Elastic 1 to 10 Mbit/s');
  await button(page, 'Next: review').click();
  await expect(select(page, 'Service category')).toHaveAccessibleDescription(/from before ABR/);
  await select(page, 'Template').selectOption('CBR 2 Mbit/s');
  await reviewAndCreate(page);
  expect(await named(api, 'Dormitory')).toMatchObject({
    state: 'up',
    from: { slot: 3, port: 2 },
    to: { slot: 4, port: 2 },
  });

  await button(page, 'Create another like it').click();
  await expect(field(group(page, 'To'), 'VCI')).toHaveValue('33');
});

test('a terminated VCL gets its AAL, and a template that was just added', async ({ page, api }) => {
  await page.goto('/settings/traffic');
  await button(page, 'Add a template').click();
  await field(page, 'Name').fill('In-band management');
  await field(page, 'Peak rate (PCR)').fill('300');
  await confirm(page, 'Save');
  await expect(page.getByRole('row', { name: /In-band/ })).toContainText('300 cells/s');
  await expectAccessible(page);

  await page.goto('/connections/new?kind=terminated');
  await choosePort(group(page, 'From'), 'Test set', 'brainerd-edge');
  await select(page, 'Encapsulation').selectOption('VC-multiplexed, routed');
  await field(page, 'Largest frame').fill('1508');
  await field(page, 'Name').fill('Probe');
  await button(page, 'Next: traffic').click();
  await select(page, 'Template').selectOption('In-band management');
  await reviewAndCreate(page);
  expect(await named(api, 'Probe')).toMatchObject({
    traffic: { category: 'ubr', pcr: 300 },
    aal: { type: 'aal5', encapsulation: 'vcMultiplexRoutedProtocol', sduSize: 1508 },
  });
});

test('a discovered connection is named, without undoing a colleague’s edit', async ({
  page,
  api,
}) => {
  const [{ id }] = (await api('GET', '/connections?origin=discovered&kind=terminated&state=up'))
    .body.items;
  await page.goto(`/connections/${id}`);
  await button(page, 'Edit name and notes').click();
  await field(page, 'Name').fill('<b>Found</b>');
  const theirs = { customer: 'The harbour', notes: 'Saved meanwhile' };
  expect((await api('PATCH', `/connections/${id}`, theirs)).status).toBe(200);
  await confirm(page, 'Save');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('<b>Found</b>');
  expect((await api('GET', `/connections/${id}`)).body).toMatchObject(theirs);
  await expectState(page, 'Up');
});
