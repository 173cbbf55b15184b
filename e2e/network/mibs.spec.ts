import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import {
  ACME,
  ACME_FANS,
  ACME_SMI,
  ACME_WALK,
} from '../../apps/server/src/devices/mibs/acme.fixture';
import { program } from '../../scripts/project.js';
import { expect, expectAccessible, test as base } from '../support/fixtures';

const test = base.extend<{ replay: { host: string; port: number } }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads dependencies from the pattern
  replay: async ({}, use, testInfo) => {
    const file = testInfo.outputPath('acme.txt');
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, ACME_WALK);
    const child = spawn(process.execPath, [program, 'lab', '--replay', file, '--agent-port', '0']);
    const [output] = await once(child.stdout, 'data');
    const [, host, port] = /Host: +(\S+)\s+Port: +(\d+)/.exec(String(output));
    await use({ host, port: Number(port) });
    child.kill();
    await once(child, 'close');
  },
});

const fileOf = (name, text) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });

test('a vendor’s MIB is uploaded, and its table is read from a replayed walk', async ({
  page,
  api,
  replay,
  allowedErrors,
}) => {
  const snmp = { version: '2c', community: 'public', writeCommunity: 'public' };
  const { body: device } = await api('POST', '/devices', { name: 'acme-1', ...replay, snmp });

  await page.goto(`/mibs?node=${ACME}&device=${device.id}`);
  await page.getByRole('button', { name: 'Walk' }).click();
  await expect(page.getByText('No module defines them')).toBeVisible();

  await page.getByRole('button', { name: 'Uploaded MIBs' }).click();
  await page.getByRole('button', { name: 'Upload MIBs' }).click();
  const dialog = page.getByRole('dialog');
  const fans = fileOf('fans.txt', `Acme downloads\r\n${ACME_FANS.replaceAll('\n', '\r\n')}`);
  await dialog.locator('input[type=file]').setInputFiles(fans);
  await dialog.getByRole('button', { name: 'Upload' }).click();
  await expect(dialog.getByRole('alert')).toContainText('needs the missing module ACME-SMI');

  await dialog.locator('input[type=file]').setInputFiles([fans, fileOf('smi.mib', ACME_SMI)]);
  await dialog.getByRole('button', { name: 'Upload' }).click();
  await expect(dialog).toContainText('Added 2 modules');
  await expect(dialog).toContainText('Line 1: there is text before a module');
  await expect(dialog).toContainText('UTF-8');
  await expectAccessible(page);
  await dialog.getByRole('button', { name: 'Choose another encoding' }).click();
  await dialog.getByLabel('Encoding').selectOption('koi8-r');
  await dialog.getByRole('button', { name: 'Upload' }).click();
  await expect(dialog).toContainText('already uploaded');
  await dialog.getByRole('button', { name: 'Replace' }).click();
  await expect(dialog).toContainText('Cyrillic (KOI8-R)');
  await dialog.getByRole('button', { name: 'Done' }).click();
  await expect(page.getByRole('row', { name: /ACME-FAN-MIB/ })).toContainText('2 warnings');

  await page
    .getByRole('row', { name: /ACME-SMI/ })
    .getByRole('button', { name: /^Actions/ })
    .click();
  await page.getByRole('menuitem', { name: 'Remove' }).click();
  await dialog.getByRole('button', { name: 'Remove' }).click();
  await expect(dialog.getByRole('alert')).toContainText('imported by ACME-FAN-MIB');

  await page.goto(`/devices/${device.id}/tables`);
  await page.getByRole('link', { name: 'Acme fan' }).click();
  await expect(page.getByRole('row', { name: /Right tray/ })).toContainText('Stalled');
  await expect(page.getByRole('columnheader', { name: 'Speed (rpm)' })).toBeVisible();

  // A recording takes no SET, but the attempt is kept, and outlives the module that names it.
  const fan = `/devices/${device.id}/tables/acmeFanTable/rows/2`;
  const { changeId } = (await api('PATCH', fan, { values: { acmeFanLabel: 'Spare' } })).body;
  await page.goto(`/changes/${changeId}`);
  const steps = page.getByRole('region', { name: 'Steps' });
  await expect(steps.getByRole('row', { name: 'Label Right tray Spare' })).toBeVisible();

  allowedErrors.push(/ERR_TIMED_OUT.*acmeFanTable/, /status of 404.*acmeFanTable/);
  await page.route('**/mib/tables/*', (route) => route.abort('timedout'));
  await page.reload();
  await expect(steps).toContainText('This could not be loaded');
  await page.unrouteAll();
  await api('DELETE', '/mib/modules/ACME-FAN-MIB');
  await expect(steps.getByRole('alert')).toBeHidden();
  await expect(steps.getByRole('row', { name: 'acmeFanLabel Right tray Spare' })).toBeVisible();
});

test('an object is found from the keyboard, and read from a device', async ({ page }) => {
  await page.goto('/mibs');
  const item = (name) => page.getByRole('treeitem', { name: new RegExp(`^${name} `) });
  await expect(item('system')).toBeVisible();
  await page.getByLabel('Search the MIBs').press('Tab');
  await expect(item('zeroDotZero')).toBeFocused();
  await item('mib-2').press('ArrowRight');
  await expect(item('system')).toBeFocused();
  await page.keyboard.press('ArrowRight');
  await expect(item('sysDescr')).toBeVisible();
  for (let presses = 0; presses < 5; presses++) await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await page.keyboard.press('ArrowLeft');
  await expect(item('system')).toBeFocused();
  await expect(page.getByRole('region', { name: 'sysName' })).toContainText('1.3.6.1.2.1.1.5');

  await page.getByLabel('Device', { exact: true }).selectOption({ label: 'duluth-core' });
  await expect(page.getByLabel('Name or OID')).toHaveValue('sysName.0');
  await page.getByLabel('Name or OID').press('Enter');
  await expect(page.getByRole('row', { name: /sysName\.0/ })).toContainText('duluth-core');
  await expectAccessible(page);

  await page.getByLabel('Search the MIBs').fill('1.3.6.1.2.1.37.1');
  await page.getByRole('button', { name: /atmMIBObjects/ }).click();
  await expect(page.getByLabel('Name or OID')).toHaveValue('atmMIBObjects');
  await page.getByLabel('Walk up to').selectOption('100');
  await page.getByRole('button', { name: 'Walk' }).click();
  await expect(page.getByText('This may use up an index')).toBeVisible();
  await page.getByRole('button', { name: 'Read anyway' }).click();
  await expect(page.getByText('It stopped at the limit of 100 values.')).toBeVisible();
  await expectAccessible(page);
});
