import { expect, expectAccessible, test } from '../support/fixtures';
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

const NOWHERE = '0x39:99:99 9999.9999.9999.9999.99AB-CDEF00000000 00';

// A connection's page can hear of its deletion, and ask for it and its panels, before it is left.
test.beforeEach(({ allowedErrors }) => {
  allowedErrors.push(/status of 404 .*\/(connections\/[\w-]+$|counters\/[\w-]+\/history|trace\?)/);
});

async function deleteFromPage(page, api, name) {
  await button(page, 'More actions').click();
  await page.getByRole('menuitem', { name: 'Delete' }).click();
  await confirm(page, 'Delete');
  await expect(page).toHaveURL(/\/connections$/);
  expect((await api('GET', `/connections?q=${name}`)).body.total).toBe(0);
}

test('a soft PVC connects, and is restarted, taken down, edited and deleted', async ({
  page,
  api,
}) => {
  await page.goto('/connections');
  await page.getByRole('link', { name: 'New connection' }).click();
  await page.getByRole('radio', { name: 'Soft PVC' }).check();
  await choosePort(group(page, 'From'), 'Test set', 'cloquet-core');
  await choosePort(group(page, 'To'), 'Test set', 'brainerd-edge');
  await field(page, 'Name').fill('Sawmill');
  await field(page, 'Customer').fill('Birch Lumber');
  await expect(page.getByRole('figure')).toContainText(
    /cloquet-core.*ATM2\/4 0\/32.*brainerd-edge/,
  );
  await expectAccessible(page);

  await button(page, 'Next: traffic').click();
  await select(page, 'Template').selectOption('CBR 2 Mbit/s');
  await expect(field(page, 'Peak rate (PCR)')).toHaveValue('4717');
  await button(page, 'Next: review').click();
  await page.getByText('The same as snmpset commands').click();
  await expect(panel(page, 'Review')).toContainText('snmpset -');
  await field(page, 'Reason').fill('Order 4411');
  await expectAccessible(page);
  await button(page, 'Create the connection').dblclick();
  await expect(panel(page, 'Result')).toContainText('Connected');
  expect((await api('GET', '/connections?q=Sawmill')).body.total).toBe(1);

  await page.getByRole('link', { name: 'Open the connection' }).click();
  await expect(panel(page, 'Changes')).toContainText('Order 4411');
  await button(page, 'Restart').click();
  await expect(page.getByRole('dialog')).toContainText('This interrupts traffic');
  await confirm(page, 'Restart');
  await expectState(page, 'Up');
  await button(page, 'Take down').click();
  await confirm(page, 'Take down');
  await expectState(page, 'Taken down');
  await button(page, 'Bring up').click();
  await confirm(page, 'Bring up');
  await expectState(page, 'Up');

  await button(page, 'Change the retries').click();
  await field(page, 'Retry limit').fill('7');
  await button(page, 'Review').click();
  await confirm(page, 'Apply');
  await expect(panel(page, 'Call')).toContainText('until it has failed 7 times');

  await button(page, 'Change the target').click();
  await choose(page.getByRole('dialog'), 'Port', 'Lakes Area Schools');
  await field(page, 'VPI').clear();
  await page.keyboard.type('7/77');
  await button(page, 'Review').click();
  await confirm(page, 'Apply');
  await expect(page.getByRole('figure')).toContainText('ATM1/3 7/77');
  await expectState(page, 'Up');
  await expectAccessible(page);

  await deleteFromPage(page, api, 'Sawmill');
});

test('a soft PVC to an unknown address says why it fails and what to check', async ({
  page,
  api,
  deviceId,
}) => {
  await page.goto(`/devices/${await deviceId('cloquet-core')}/soft-pvcs`);
  await page.getByRole('link', { name: 'New soft PVC' }).click();
  await choosePort(group(page, 'From'), 'Test set');
  await page.getByRole('radio', { name: 'An ATM address' }).check();
  await field(page, 'ATM address').fill(NOWHERE);
  await page.getByLabel('Let the far switch choose').check();
  await field(page, 'Name').fill('Astray');
  await button(page, 'Next: traffic').click();
  await reviewAndCreate(page);
  await expect(panel(page, 'Result')).toContainText('No route to the address (cause 3)');
  await expectAccessible(page);

  await page.goto('/connections?state=failing');
  await expect(page.getByRole('row', { name: /Astray/ })).toContainText(
    /Failing.*\(cause 3\), \d+ failed attempt/,
  );
  await button(page, 'Details of Astray').click();
  await expect(page.getByText('Check the first 13 bytes of the target')).toBeVisible();
  await expectAccessible(page);

  await page.getByRole('link', { name: 'Astray' }).click();
  await expect(page.getByRole('figure')).toContainText(
    '39.9999.9999.9999.9999.9999.99ab.cdef.0000.0000.00',
  );
  await deleteFromPage(page, api, 'Astray');
});

test('a multipoint soft PVPC reaches a leaf on each of two switches', async ({ page, api }) => {
  await page.goto('/connections/new?kind=soft-pvc&level=vp');
  await page.getByLabel('Point-to-multipoint').check();
  await choosePort(group(page, 'Root'), 'studio', 'duluth-core');
  await choosePort(group(page, 'Leaf 1'), 'transmitter', 'hibbing-edge');
  await button(page, 'Add a leaf').click();
  await choosePort(group(page, 'Leaf 2'), 'transmitter', 'bemidji-edge');
  await field(page, 'Name').fill('Relay');
  await button(page, 'Next: traffic').click();
  await reviewAndCreate(page);
  await expect(panel(page, 'Result')).toContainText('It is up.');
  expect((await api('GET', '/connections?q=Relay&level=vp')).body.items).toMatchObject([
    { leaves: [{ deviceName: 'hibbing-edge' }, { deviceName: 'bemidji-edge' }] },
  ]);
});

test('bad input is refused beside its field, and nothing typed is lost', async ({ page, api }) => {
  const expectError = (input, message) => expect(input).toHaveAccessibleDescription(message);
  const changesBefore = (await api('GET', '/changes')).body.total;
  const { from: taken } = (
    await api('GET', '/connections?q=cloquet-core&kind=soft-pvc&state=failing')
  ).body.items[0];
  const [from, to] = [group(page, 'From'), group(page, 'To')];

  await page.goto('/connections/new?kind=soft-pvc');
  await choosePort(from, 'hydro station', 'cloquet-core');
  await field(from, 'VPI').fill('256');
  await field(from, 'VCI').fill('16');
  await page.getByRole('radio', { name: 'An ATM address' }).check();
  await field(page, 'ATM address').fill('47.0005.80ff');
  await field(to, 'VPI').fill('1/100');
  await field(page, 'Name').fill('Careful');
  await button(page, 'Next: traffic').click();
  await expectError(field(from, 'VPI'), /from 0 to 255/);
  await expect(field(from, 'VPI')).toBeFocused();
  await expectError(field(from, 'VCI'), /below 32 are reserved/);
  await expectError(field(page, 'ATM address'), /40 hex digits \(20 bytes\), but this has 10/);
  await expectAccessible(page);

  await page.reload();
  await expect(field(page, 'ATM address')).toHaveValue('47.0005.80ff');
  await expect(select(from, 'Port')).toHaveValue(/hydro station/);
  await field(page, 'ATM address').fill(NOWHERE);
  await field(from, 'VPI').fill(`${taken.vpi}/${taken.vci}`);
  await button(page, 'Next: traffic').click();
  await select(page, 'Service category').selectOption('nrt-VBR');
  await field(page, 'Peak rate (PCR)').fill('1000');
  await field(page, 'Sustainable rate (SCR)').fill('2000');
  await field(page, 'Burst size (MBS)').fill('50');
  await button(page, 'Next: review').click();
  await expectError(field(page, 'Sustainable rate (SCR)'), /SCR must not be above PCR/);

  await field(page, 'Sustainable rate (SCR)').fill('500');
  await button(page, 'Next: review').click();
  await expectError(field(from, 'VCI'), /is in use by/);
  await expect(field(from, 'VCI')).toBeFocused();
  await expect(field(page, 'Name')).toHaveValue('Careful');

  await field(from, 'VCI').fill('16');
  await page.getByLabel('Use reserved VCI 16').check();
  await button(page, 'Next: traffic').click();
  await expect(field(page, 'Sustainable rate (SCR)')).toHaveValue('500');
  await button(page, 'Next: review').click();
  await expect(panel(page, 'Review')).toContainText(`ATM2/2 ${taken.vpi}/16`);
  expect((await api('GET', '/changes')).body.total).toBe(changesBefore);
});
