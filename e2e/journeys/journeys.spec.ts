/** The eight tasks of an operator. Each starts on the overview, and moves only by what is on screen. */
import { atmSwitch, startLab } from '@atm-console/lab';
import type { Locator, Page } from '@playwright/test';
import { text } from 'node:stream/consumers';
import { expect, expectAccessible, test } from '../support/fixtures';
import { circuitsOn, notice, stopWaiting, pressFault } from '../support/recovery';
import {
  button,
  choose,
  choosePort,
  confirm,
  expectState,
  field,
  group,
  panel,
  reviewAndCreate,
  select,
} from '../support/wizard';

/** A batch plans, and then runs, one change after another. */
const BATCH = { timeout: 120_000 };

const link = (scope: Page | Locator, name: string | RegExp) =>
  scope.getByRole('link', { name, exact: true });

/** Follows an entry of the main navigation, which may have a count after its name. */
const go = (page: Page, name: string) =>
  link(page.getByRole('navigation', { name: 'Main' }), new RegExp(`^${name}`)).click();

/** Opens what Ctrl-K finds first. */
async function find(page: Page, words: string, hit = words) {
  await page.keyboard.press('ControlOrMeta+K');
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Search').fill(words);
  await expect(dialog.locator('[data-selected]')).toContainText(hit);
  await page.keyboard.press('Enter');
  await expect(dialog).toBeHidden();
}

async function fault(api, id: string, verb: 'trigger' | 'mend') {
  expect((await api('POST', `/lab/scenarios/${id}/${verb}`, {})).status).toBe(200);
}

test.beforeEach(async ({ page }) => {
  await page.goto('/');
  await expect(page.getByRole('heading', { name: 'Overview' })).toBeVisible();
});

test('1. add a switch with a wrong community, find out why it fails, and mend it', async ({
  page,
  allowedErrors,
}) => {
  const lab = await startLab({ devices: [atmSwitch('new-hut')], trunks: [] });
  try {
    const { host, port } = lab.device('new-hut');
    const dialog = page.getByRole('dialog');
    await go(page, 'Devices');
    await button(page, 'Add a device').click();
    await dialog.getByLabel('Name', { exact: true }).fill('new-hut');
    await dialog.getByLabel('Address', { exact: true }).fill(`${host}:${port}`);
    await dialog.getByLabel('UDP port').fill(String(port));
    await dialog.getByLabel('Read community').fill('wrong');
    await dialog.getByText('Advanced').click();
    await dialog.getByLabel('Time-out (ms)').fill('1000');
    await dialog.getByLabel('Retries').fill('1');
    await dialog.getByRole('button', { name: 'Add', exact: true }).click();
    await expect(dialog.getByLabel('Address', { exact: true })).toHaveAccessibleDescription(
      /without a port/,
    );
    await expectAccessible(page);

    await dialog.getByLabel('Address', { exact: true }).fill(host);
    await dialog.getByRole('button', { name: 'Add', exact: true }).click();
    await expect(page.getByRole('alert').filter({ hasText: 'never answered' })).toContainText(
      /community/,
    );

    await page.getByRole('button', { name: 'Check its settings' }).click();
    await expect(dialog.getByLabel('Read community')).toHaveValue('');
    await dialog.getByLabel('Read community').fill('public');
    await dialog.getByRole('button', { name: 'Test the credentials' }).click();
    await expect(dialog).toContainText('The device answered');
    await dialog.getByRole('button', { name: 'Save' }).click();
    await expect(page.getByText('Reachable', { exact: true })).toBeVisible();
    await link(page, 'Ports').click();
    await expect(page.getByRole('row', { name: /^Details of ATM1\/1 / })).toContainText('Up');

    // The live event of the removal may arrive while the device's page is still open.
    allowedErrors.push(/status of 404 .*\/devices\/[\w-]+(\/ports.*)?$/);
    await page.getByRole('button', { name: 'More actions' }).click();
    await page.getByRole('menuitem', { name: 'Remove' }).click();
    await dialog.getByRole('button', { name: 'Remove' }).click();
    await expect(page).toHaveURL('/devices');
    await expect(page.getByRole('link', { name: 'duluth-core' })).toBeVisible();
    await expect(page.getByRole('link', { name: 'new-hut' })).toBeHidden();
  } finally {
    await lab.close();
  }
});

test('2. from a circuit ID, find the line, its bad segment, and since when', async ({ page }) => {
  await find(page, 'idsl/20512', 'HBNG/IDSL/20512');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('IDSL4/17');
  await expect(page.getByText('Nashwauk Hardware · HBNG/IDSL/20512')).toBeVisible();
  await expectState(page, 'Down');
  await expect(group(page, 'Segment 2, where the errors arise')).toBeVisible();

  const verdict = panel(page, 'Loop').getByRole('alert');
  await expect(verdict).toContainText('Segment 2 (Repeater 1 to Repeater 2) has had errors');
  // The loop was cut two and a half hours before the demo began, and the shelf counts by the hour.
  const [, since] = /since the hour from (\S+ \d\d:\d\d)/.exec(await verdict.innerText());
  const hoursAgo = (Date.now() - Date.parse(`${since} UTC`)) / 3_600_000;
  expect(hoursAgo).toBeGreaterThan(2);
  expect(hoursAgo).toBeLessThan(4);
});

test('3. provision a 2 Mbit/s CBR circuit between two sites, and prove that it is up', async ({
  page,
  context,
}) => {
  await go(page, 'Connections');
  await link(page, 'New connection').click();
  await page.getByRole('radio', { name: 'End-to-end PVC' }).check();
  await choosePort(group(page, 'From'), 'Hospital', 'duluth-core');
  await choosePort(group(page, 'To'), 'Test set', 'cloquet-core');
  await field(page, 'Name').fill('Radiology link');
  await button(page, 'Next: traffic').click();
  await select(page, 'Template').selectOption('CBR 2 Mbit/s');
  await reviewAndCreate(page);
  await expect(panel(page, 'Result')).toContainText('It is up.');
  await expect(page.getByRole('figure')).toContainText('CBR 2 Mbit/s');

  await link(page, 'Check it from end to end').click();
  await button(page, 'Check every hop now').click();
  await expect(page.getByText(/^Read from 2 devices at/)).toBeVisible();
  await expect(page.getByText('Up from end to end, as observed on 2 devices.')).toBeVisible();
  await expectAccessible(page);

  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await button(page, 'Copy the result for a ticket').click();
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toMatch(/duluth-core ATM.*: up\n +trunk: up\ncloquet-core .* to ATM2\/4 0\/32: up$/);
});

test('4. a soft PVC will not connect: find out why, and fix it', async ({ page }) => {
  await link(panel(page, 'Connections'), 'Patient records').click();
  await expectState(page, 'Failing');
  const call = panel(page, 'Call');
  await expect(call).toContainText('No port has this address (cause 1)');
  await expect(call).toContainText('The target is under bemidji-edge, but none of its ports');
  await expectAccessible(page);

  await button(call, 'Choose a port on bemidji-edge').click();
  await choose(page.getByRole('dialog'), 'Port', 'Headwaters Clinic');
  await button(page, 'Review').click();
  await confirm(page, 'Apply');
  await expectState(page, 'Up');
  await expect(page.getByRole('figure').first()).toContainText('Headwaters Clinic');
  await expect(panel(page, 'Alarms')).toContainText('No alarm is active');
});

test('5. work on a trunk: list who is affected, move the PVCs, and silence the alarms', async ({
  page,
  api,
}) => {
  const dialog = page.getByRole('dialog');
  await go(page, 'Impact');
  await select(page, 'Trunk or device').fill('cloquet-core ATM1/2');
  await page.getByRole('option', { name: /brainerd-edge/ }).click();
  await expect(page.getByRole('row', { name: /Lakes branch 1/ })).toContainText('Can be moved');
  await expect(page.getByRole('row', { name: /Reroutes itself/ }).first()).toBeVisible();
  await expectAccessible(page);

  const download = page.waitForEvent('download');
  await button(page, 'Export CSV').click();
  expect(await text(await (await download).createReadStream())).toContain(
    'Lakes branch 1,North Shore Savings',
  );

  await page.getByRole('button', { name: /^Move \d+ PVCs/ }).click();
  await dialog.getByRole('button', { name: /^Reroute/ }).click(BATCH);
  await expect(dialog.getByRole('status').first()).toHaveText(/^\d+ rerouted$/, BATCH);
  await confirm(page, 'Done');
  await expect(link(page, /^0\s*Can be moved/)).toBeVisible();

  await button(page, 'Schedule maintenance').click();
  await confirm(page, 'Schedule');
  await expect(page.getByText('Its alarms are silenced from')).toBeVisible();
  await link(page, /^Work on/).click();
  await expect(page.getByRole('row', { name: /Work on/ })).toContainText('brainerd-edge ATM1/1');

  await fault(api, 'trunk-cut-cloquet-core-2', 'trigger');
  try {
    await go(page, 'Alarms');
    const views = page.getByRole('radiogroup');
    const portDown = button(page, /^Details of Port down on cloquet-core ATM1\/2/);
    await views.getByText(/^In maintenance/).click();
    await expect(portDown).toBeVisible();
    await views.getByText(/^Needing a person/).click();
    await expect(button(page, /^Details of Port down on virginia-edge/)).toBeVisible();
    await expect(portDown).toBeHidden();

    await find(page, 'Lakes branch 1');
    await expect(panel(page, 'Trace')).toContainText('Up from end to end');
  } finally {
    await fault(api, 'trunk-cut-cloquet-core-2', 'mend');
  }
});

test('6. a switch came back empty: restore its circuits', async ({ page, api, deviceId }) => {
  const id = await deviceId('brainerd-edge');
  const before = await circuitsOn(api, id);
  expect(before.filter(({ name }) => name === '')).not.toEqual([]);

  // Mending it only cuts short the seconds for which the switch is away.
  await pressFault(page, 'Trigger', 'Reboot brainerd-edge and lose its configuration');
  await fault(api, 'lost-configuration-brainerd-edge', 'mend');
  await stopWaiting(page, 'brainerd-edge');
  await expect(notice(page, /brainerd-edge has lost \d+ items/)).toBeVisible();
  await expectAccessible(page);

  await go(page, 'Alarms');
  const alarm = page.getByRole('row', { name: /Configuration lost on brainerd-edge/ });
  await expect(alarm).toContainText(/\d\d circuits/);
  await expectAccessible(page);
  await link(alarm, 'Restore').click();
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByRole('status')).toHaveText(/^\d\d ready$/, BATCH);
  await field(dialog, 'Reason').fill('Came back empty');
  await button(dialog, /^Restore \d+ items/).click();
  await expect(dialog.getByRole('status')).toHaveText(/^\d\d restored$/, BATCH);
  await confirm(page, 'Done');
  await expect(notice(page, /has lost/)).toBeHidden();
  expect(await circuitsOn(api, id)).toEqual(before);

  await find(page, 'Lakes branch 1');
  await expectState(page, 'Up');
  await expect(panel(page, 'Trace')).toContainText('Up from end to end');
  await expect(panel(page, 'Changes')).toContainText('Came back empty');
});

test('7. a LANE client cannot join: find out why, and let it in', async ({ page }) => {
  await go(page, 'Emulated LANs');
  await expect(page.getByRole('row', { name: /campus/ })).toContainText('Frame sizes disagree');
  await expect(page.getByRole('row', { name: /management/ })).toContainText('1 cannot join');
  await expectAccessible(page);

  await page.getByRole('link', { name: 'management', exact: true }).click();
  const trouble = page.getByRole('status').filter({ hasText: 'bemidji-edge LEC1 cannot join' });
  await expect(trouble).toContainText('The LECS finds no rule for it by MAC address');
  const pictured = page
    .getByRole('figure')
    .getByRole('listitem')
    .filter({ hasText: 'bemidji-edge' });
  await expect(pictured).toContainText('Cannot join');
  await expectAccessible(page);

  await page.getByRole('link', { name: 'Error logs' }).click();
  await expect(page.getByRole('row', { name: /bemidji-edge/ }).first()).toContainText(
    'No rule matches the client (20)',
  );

  await page.getByRole('link', { name: 'Assignment' }).click();
  await expect(page.getByRole('row', { name: /02:20:48:10:a3:02/ })).toContainText(
    'No known client',
  );
  await page.getByRole('combobox', { name: 'Start from a known client' }).click();
  await page.getByRole('option', { name: 'bemidji-edge LEC1' }).click();
  await page.getByRole('button', { name: 'Check' }).click();
  await expect(page.getByText('It would be refused, with status 20')).toBeVisible();
  await expectAccessible(page);

  await link(page.getByRole('main'), 'Overview').click();
  await trouble.getByRole('button', { name: 'Add the rule' }).click();
  await expect(page.getByRole('textbox', { name: 'MAC address' })).toHaveValue('02:20:48:1c:77:e4');
  await page.getByRole('button', { name: 'Review' }).click();
  await page.getByRole('button', { name: 'Apply' }).click();
  await expect(pictured).toContainText('Joined');
  await expect(trouble).toBeHidden();
});

test('8. hand over the shift: what changed, who changed it, and what is still open', async ({
  page,
  api,
  demo,
}) => {
  const night = { username: 'night', password: 'correct horse battery' };
  await api('POST', '/users', { ...night, role: 'operator' });
  const logIn = async (data) => {
    await expect(await page.request.post('/api/v1/session', { data })).toBeOK();
    await page.reload();
  };

  await logIn(night);
  await go(page, 'Alarms');
  await button(page, /^Details of Port down on virginia-edge/).click();
  await button(page, 'Acknowledge').click();
  await field(page, 'Comment').fill('Van on its way');
  await button(page, 'Comment').click();
  await expect(panel(page, 'History').getByRole('list')).toContainText('Van on its way');
  await find(page, 'Ely voice trunk 1');
  await button(page, 'Take down').click();
  await field(page, 'Reason').fill('Unpaid bill');
  await confirm(page, 'Take down');

  await logIn(demo.login);
  await go(page, 'Hand-over');
  const changes = panel(page, 'Changes in the shift');
  await expect(changes).toContainText(/Ely voice trunk 1.*night, .*Unpaid bill/);
  await expect(panel(page, 'What people did and said')).toContainText(
    /Comment by night\s*Port down on virginia-edge ATM2\/3.*Van on its way.*Acknowledged by night/,
  );
  const open = panel(page, 'Needing a person')
    .getByRole('listitem')
    .filter({ hasText: /Port down\s*virginia-edge ATM2\/3/ });
  await expect(open).toContainText(
    /Raised in the shift, acknowledged by night\s*night: Van on its way/,
  );
  await expectAccessible(page);
  await link(page, /^[1-9]\s*Taken down/).click();
  await expect(link(page.getByRole('table'), 'Ely voice trunk 1')).toBeVisible();
  await page.goBack();

  // For a shift that begins later, nothing has happened yet, and as much is open.
  await page
    .getByLabel('Shift began')
    .fill(new Date(Date.now() + 3_600_000).toISOString().slice(0, 16));
  await expect(changes).toContainText('Nothing was changed');
  await expect(open).toContainText('From an earlier shift');

  await button(page, '8 h ago').click();
  await link(changes, /Ely voice trunk 1/).click();
  await expectState(page, 'Applied');
});
