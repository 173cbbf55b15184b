import { expect, expectAccessible, test } from '../support/fixtures';

/** A rate takes two readings of the counters, which this demo makes 20 s apart. */
const SAMPLED = { timeout: 60_000 };
const WITH_TRAFFIC = /In: lowest .*, highest [1-9][\d.]* [kM]bit\/s/;

test('the fault panel triggers and mends a fault', async ({ page, deviceId }) => {
  await page.goto(`/devices/${await deviceId('duluth-core')}/ports`);
  const port = page.getByRole('row', { name: /Lakehead Regional Hospital/ });
  await expect(port).toContainText('Up');

  await page.getByRole('button', { name: 'Demo faults' }).click();
  await page.getByRole('button', { name: 'Trigger: Fail port duluth-core' }).click();
  await expect(page.getByRole('button', { name: 'Demo faults, 1 active' })).toBeVisible();
  await expect(port).toContainText('Down', SAMPLED);
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Mend: Fail port duluth-core' }).click();
  await expect(port).toContainText('Up', SAMPLED);

  await page.getByRole('link', { name: 'Watch its rates' }).click();
  await expect(page).toHaveURL(`/devices/${await deviceId('virginia-edge')}/rates`);
});

test('a chosen link is charted, and the choice survives a reload', async ({ page, deviceId }) => {
  await page.goto(`/devices/${await deviceId('cloquet-core')}/rates`);
  await expect(page.getByRole('img', { name: WITH_TRAFFIC })).toBeVisible(SAMPLED);

  await page.getByRole('radiogroup', { name: 'Rates of' }).getByText('VCLs').click();
  const table = page.getByRole('table', { name: 'Rates of VCLs' });
  await expect(table.getByRole('row').nth(1)).toContainText(/[1-9][\d.]* [kM]bit\/s/, SAMPLED);
  await expect(table).toContainText('cells/s');
  // The busiest comes first, and the next reading may put another there.
  const name = await table.getByRole('link').first().innerText();
  await table.getByRole('link', { name, exact: true }).click();
  await page.getByRole('radiogroup', { name: 'Range' }).getByText('1 h').click();
  await expect(page).toHaveURL(/range=1h/);
  await page.reload();

  const chart = page.getByRole('figure', { name: /^Traffic of ATM\S+ \d+\/\d+/ });
  await expect(chart).toHaveAccessibleName(`Traffic of ${name}`);
  await expect(chart.getByRole('img', { name: WITH_TRAFFIC }).locator('canvas')).toBeVisible();
  await expect(page.getByRole('radio', { name: '1 h' })).toBeChecked();
  await expectAccessible(page);
});

test('a connection’s page charts it, or says that its device cannot', async ({ page, api }) => {
  const open = async (q: string) =>
    page.goto(`/connections/${(await api('GET', `/connections?q=${q}`)).body.items[0].id}`);
  const panel = page.getByRole('region', { name: 'Rates' });

  await open('Transmitter feed');
  await expect(panel.getByRole('img', { name: WITH_TRAFFIC })).toBeVisible(SAMPLED);
  await open('Bemidji telemedicine');
  await expect(panel).toContainText('This device does not count cells');
});
