import { readFile } from 'node:fs/promises';
import { expect, expectAccessible, test } from '../support/fixtures';

const file = (name: string, buffer: Buffer) => ({ name, mimeType: 'text/csv', buffer });

async function choose(page, upload) {
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Choose a file' }).click();
  await (await chooser).setFiles(upload);
}

test('a spreadsheet of connections is previewed, tried and imported', async ({ page, api }) => {
  const csv = `Circuits for the new depot
name;kind;from device;from port;from VPI/VCI;to port;to VPI/VCI;category;PCR
Dépôt voice;cross-connect;duluth-core;ATM1/1;9/500;ATM1/2;9/500;CBR;100
Dépôt data;cross-connect;cloquet-core;ATM1/1;9/501;ATM1/2;9/501;UBR;
Dépôt alarm;cross-connect;duluth-core;ATM1/1;Sep-35;ATM1/2;9/502;UBR;
`;
  const provisioned = async () => (await api('GET', '/connections?origin=console&q=Dépôt')).body;
  const row = (name: string) => page.getByRole('row').filter({ hasText: name });

  await page.goto('/import');
  await expect(page.getByText('No imports yet')).toBeVisible();
  await expectAccessible(page);
  await choose(page, file('depot.csv', Buffer.from(`\uFEFF${csv}`, 'utf16le')));

  await expect(row('Dépôt voice')).toContainText('Ready');
  await expect(row('Dépôt alarm')).toContainText('From VPI: This is a date');
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Dry run' }).click();
  await expect(page.getByText('Dry run finished')).toBeVisible();
  await expect(row('Dépôt voice')).toContainText('Checked');
  expect((await provisioned()).total).toBe(0);

  await page.getByRole('button', { name: 'Import 2 rows' }).click();
  await expect(page.getByRole('dialog')).toContainText('1 invalid row will be left out');
  await page.getByRole('dialog').getByRole('button', { name: 'Import' }).click();
  await expect(row('Dépôt voice')).toContainText('Applied');
  await expect(row('Dépôt data')).toContainText('Applied');
  expect((await provisioned()).total).toBe(2);
});

test('a long import shows its progress, and can be cancelled', async ({ page }) => {
  const rows = Array.from(
    { length: 2000 },
    (_, i) => `terminated,brainerd-edge,ATM1/1,9/${1000 + i},UBR`,
  );
  const csv = ['Kind,From device,From port,From VPI/VCI,Category', ...rows].join('\n');
  await page.goto('/import');
  await choose(page, file('many.csv', Buffer.from(csv)));
  await page.getByRole('button', { name: 'Import 2,000 rows' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Import' }).click();

  await expect(page.getByText(/^[1-9]\d* of 2,000 rows/)).toBeVisible();
  await expect(page.getByRole('progressbar', { name: 'Rows done' })).toBeAttached();
  await expect(page.getByRole('dialog')).toBeHidden();
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(page.getByText('Import cancelled')).toBeVisible();
});

for (const kind of ['connections', 'devices']) {
  test(`the export of ${kind} imports again unchanged`, async ({ page }) => {
    await page.goto(`/import?kind=${kind}`);
    const download = page.waitForEvent('download');
    await page.getByRole('link', { name: `Export ${kind}` }).click();
    await choose(page, file(`${kind}.csv`, await readFile(await (await download).path())));
    await expect(page.getByText('There is nothing to do.')).toBeVisible();
  });
}

test('a list’s Export CSV has the rows that are filtered for, and imports', async ({
  page,
  api,
}) => {
  await page.goto('/connections?kind=soft-pvc&category=cbr');
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Export CSV' }).click();
  const csv = await readFile(await (await download).path());
  const { total } = (await api('GET', '/connections?kind=soft-pvc&category=cbr')).body;

  await page.goto('/import');
  await choose(page, file('filtered.csv', csv));
  await expect(page.getByText('There is nothing to do.')).toBeVisible();
  await expect(page.getByRole('row').filter({ hasText: 'Unchanged' })).toHaveCount(total);
});

test('a workbook is refused, with what to do instead', async ({ page }) => {
  await page.goto('/import');
  await choose(page, file('circuits.csv', Buffer.from('PK\x03\x04')));
  await expect(page.getByRole('alert')).toContainText('Save it as “CSV UTF-8”');
});

test('a preview shows its encoding, and is read again in another', async ({ page, api }) => {
  const csv = `Name,Kind,From device,From port,From VPI/VCI,To port,To VPI/VCI,Category
\xA3\xF3d\x9F,cross-connect,duluth-core,ATM1/1,9/600,ATM1/2,9/600,UBR
`;
  const previews = async () =>
    (await api('GET', '/imports')).body.items.filter(({ fileName }) => fileName === 'lodz.csv');
  await page.goto('/import');
  await choose(page, file('lodz.csv', Buffer.from(csv, 'latin1')));
  await expect(page.getByLabel('Encoding')).toHaveValue('windows-1252');

  await page.getByLabel('Encoding').selectOption('utf-8');
  await expect(page.getByText('The file is not valid utf-8')).toBeVisible();
  await page.getByLabel('Encoding').selectOption('windows-1250');
  await expect(page.getByRole('row', { name: /Łódź/ })).toBeVisible();
  await expect.poll(previews).toMatchObject([{ encoding: 'windows-1250' }]);
  await api('DELETE', `/imports/${(await previews())[0].id}`);
});
