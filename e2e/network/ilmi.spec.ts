import { expect, expectAccessible, test } from '../support/fixtures';

const NEW_PREFIX = '39.208f.8001.bc61.de81.0000.0002';

async function confirm(page, verb) {
  await page.getByRole('button', { name: verb, exact: true }).click();
  await expect(page.getByRole('dialog')).toHaveCount(0);
}

test('leads from the overview to a trunk whose ends disagree, and says what comes of it', async ({
  page,
}) => {
  await page.goto('/');
  const card = page.getByRole('region', { name: 'Trunks whose ends disagree' });
  await card.getByRole('link', { name: 'Details' }).click();
  await expect(page.getByRole('row', { name: /ely-edge/ })).toContainText('A VCI above 4,095');

  await page.getByRole('link', { name: 'ely-edge ATM1/1' }).click();
  await expect(page.getByText('This port and virginia-edge ATM1/3 disagree')).toBeVisible();
  await expect(page.getByRole('row', { name: /^UNI version/ })).toContainText(/UNI 3.1.*UNI 4.0/);
  await expectAccessible(page);
});

test('gives an end system a prefix, finds the address that it registers, and takes it back', async ({
  page,
  api,
  deviceId,
}) => {
  const addresses = `/devices/${await deviceId('bemidji-iad')}/ilmi?section=addresses`;
  await page.goto(addresses);
  await page.getByRole('button', { name: 'Add prefix' }).click();
  await page.getByLabel('Network prefix', { exact: true }).fill('39.208f');
  await page.getByRole('button', { name: 'Review' }).click();
  await expect(page.getByRole('dialog')).toContainText('but this has 6');
  await page.getByLabel('Network prefix', { exact: true }).fill(NEW_PREFIX);
  await page.getByRole('button', { name: 'Review' }).click();
  await confirm(page, 'Apply');
  await expect(page.getByRole('region', { name: 'Network prefixes' })).toContainText(NEW_PREFIX);

  await api('POST', `/devices/${await deviceId('bemidji-edge')}/poll`);
  await page.keyboard.press('Control+k');
  await page.getByRole('textbox', { name: 'Search' }).fill('0x39208F8001');
  await page.getByRole('button', { name: /Registered address · bemidji-edge ATM4\/1/ }).click();
  await expect(page.getByRole('row', { name: /Covers it/ }).first()).toContainText(
    `${NEW_PREFIX}/104`,
  );
  await expectAccessible(page);

  await page.goto(addresses);
  await page
    .getByRole('row', { name: NEW_PREFIX })
    .getByRole('button', { name: /^Actions/ })
    .click();
  await page.getByRole('menuitem', { name: 'Remove' }).click();
  await confirm(page, 'Remove');
  await expect(page.getByRole('region', { name: 'Network prefixes' })).not.toContainText(
    NEW_PREFIX,
  );
});

test('shows which offer an end system turned down, and the profile at fault', async ({
  page,
  deviceId,
}) => {
  await page.goto(`/devices/${await deviceId('bemidji-iad')}/auto-config`);
  await expect(page.getByText('At fault: AAL3/4 profile 1')).toBeVisible();
  const blamed = page.getByRole('row', { name: /Last failure/ });
  await expect(blamed).toContainText('Library catalogue');
  await blamed.getByRole('button').first().click();
  await expect(page.getByText('9,188 octets').first()).toBeVisible();
  await expectAccessible(page);
});

test('names the owners of all the addresses on a page in one request', async ({
  page,
  deviceId,
}) => {
  const asked = [];
  page.on(
    'request',
    (request) => request.url().includes('/addresses/owners') && asked.push(request),
  );
  await page.goto(`/devices/${await deviceId('duluth-core')}/tables?table=atmSoftPVccTable`);
  await expect(page.getByText('hibbing-edge ATM2/1').first()).toBeVisible();
  expect(new URL(asked[0].url()).searchParams.get('addresses').split(',').length).toBeGreaterThan(
    5,
  );
});
