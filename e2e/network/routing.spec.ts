import { expect, expectAccessible, test } from '../support/fixtures';
import { button, choosePort, confirm, group, panel } from '../support/wizard';

/** The soft PVC address of brainerd-edge ATM1/4. */
const HOSPITAL = '47.0005.80ff.dd00.0000.1000.0301.4000.0c80.0104.00';

const hopsOn = (page) => page.getByRole('table', { name: 'Hops' }).locator('tbody tr');

async function choose(page, row, action) {
  await row.getByRole('button', { name: /^Actions for/ }).click();
  await page.getByRole('menuitem', { name: action }).click();
}

async function accept(page, warning, verb = 'Apply') {
  await expect(page.getByRole('dialog').last()).toContainText(warning);
  await confirm(page, verb);
}

test('looks up an address, and sees its path move when a weight is raised', async ({
  page,
  deviceId,
}) => {
  await page.goto('/routing');
  await page.getByRole('combobox', { name: 'From' }).fill('duluth');
  await page.getByRole('option', { name: 'duluth-core' }).click();
  await page.getByLabel('Called address').fill(HOSPITAL.slice(0, -3));
  await page.getByRole('button', { name: 'Look up' }).click();
  await expect(page.getByText('but this has 38')).toBeVisible();

  await page.getByLabel('Called address').fill(HOSPITAL);
  await page.getByLabel('Category').selectOption('CBR');
  await page.getByLabel('PCR (cells/s)').fill('4107');
  await page.getByRole('button', { name: 'Look up' }).click();
  await expect(page.getByText('It arrives at brainerd-edge ATM1/4.')).toBeVisible();
  await expect(hopsOn(page)).toContainText(['duluth-core ATM1/1', 'cloquet-core ATM1/2']);
  await expect(page.getByLabel('Map of the network, with a path of 2 trunks')).toBeVisible();
  await expectAccessible(page);
  const question = page.url();

  await page.goto(`/devices/${await deviceId('duluth-core')}/pnni?section=interfaces`);
  await choose(page, page.getByRole('row', { name: /ATM1\/1 cloquet-core/ }), 'Set weights');
  await page.getByLabel('CBR').fill('20000');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Review' }).click();
  await accept(page, 'New calls may take other trunks');

  await page.goto(question);
  await expect(hopsOn(page)).toContainText(['duluth-core ATM4/1', 'cloquet-core ATM1/2']);
});

test('adds a static route to the shelf, and disables it', async ({ page, deviceId }) => {
  const shelf = await deviceId('hibbing-dsl');
  const question = `/routing?deviceId=${shelf}&address=${'39840f81'.padEnd(40, '0')}`;
  await page.goto(`/devices/${shelf}/iisp`);
  await page.getByRole('button', { name: 'Add route' }).click();
  const form = page.getByRole('dialog');
  await form.getByLabel('Prefix').fill('39.840f.8/24');
  await form.getByLabel('Port').selectOption('201');
  await page.getByRole('button', { name: 'Review' }).click();
  await expect(form).toContainText('Bit 25 is set');

  await form.getByLabel('Prefix').fill('39.840f.8/25');
  await page.getByRole('button', { name: 'Review' }).click();
  await accept(page, 'Add a route to 39.840f.8/25 by ATM2/1');
  const route = page.getByRole('row', { name: /39\.840f\.8\/25/ });
  await expect(route).toContainText('In use');
  await expectAccessible(page);

  await page.goto(question);
  await expect(page.getByText('It leaves duluth-core by ATM1/4')).toBeVisible();

  await page.goBack();
  await choose(page, route, 'Disable');
  await accept(page, 'will have no route here', 'Disable');
  await expect(route).toContainText('Disabled');
  await page.goto(question);
  await expect(page.getByText('39.840f.8/25 matches, but is inactive')).toBeVisible();
});

test('shows a switch’s PNNI state by device name, and decodes its database', async ({
  page,
  deviceId,
}) => {
  await page.goto(`/devices/${await deviceId('cloquet-core')}/pnni`);
  await expect(page.getByRole('region', { name: 'Election' })).toContainText(
    /Leader\s*duluth-core/,
  );
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Links and neighbours' }).click();
  await expect(page.getByRole('table', { name: 'Neighbours', exact: true })).toContainText(
    /duluth-core\s*Full/,
  );

  await page.getByRole('button', { name: 'Database' }).click();
  await page.getByRole('button', { name: 'Remote node: proctor-edge' }).first().click();
  await expect(page.getByRole('dialog')).toContainText(/Administrative weight\s*5040/);
  await expectAccessible(page);
});

test('warns before a soft PVC to a port that is down is made', async ({ page }) => {
  await page.goto('/connections/new?kind=soft-pvc');
  await choosePort(group(page, 'From'), 'Test set', 'cloquet-core');
  await choosePort(group(page, 'To'), 'substation 12', 'virginia-edge');
  await button(page, 'Next: traffic').click();
  await button(page, 'Next: review').click();

  await expect(panel(page, 'Review')).toContainText(
    /likely to fail.*virginia-edge ATM2\/3, which is down/,
  );
});
