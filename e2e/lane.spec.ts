import { expect, expectAccessible, test } from './fixtures';

test('an operator finds out why a client cannot join, and lets it in', async ({ page }) => {
  await page.goto('/elans');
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

  await page.getByRole('link', { name: 'Overview' }).last().click();
  await trouble.getByRole('button', { name: 'Add the rule' }).click();
  await expect(page.getByRole('textbox', { name: 'MAC address' })).toHaveValue('02:20:48:1c:77:e4');
  await page.getByRole('button', { name: 'Review' }).click();
  await page.getByRole('button', { name: 'Apply' }).click();
  await expect(pictured).toContainText('Joined');
  await expect(trouble).toBeHidden();
});

test('an operator creates an ELAN over three devices, and removes it', async ({ page, api }) => {
  const name = 'depot 7/a';
  await page.goto('/elans');
  await page.getByRole('button', { name: 'New ELAN' }).click();
  await page.getByLabel('Name', { exact: true }).fill('campus');
  await page.getByRole('button', { name: 'Next' }).click();
  await page.getByLabel('LES device').selectOption('brainerd-edge');
  await page.getByLabel('BUS device').selectOption('hibbing-edge');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Next' }).click();
  await page.getByLabel('Name asked for').fill('depot');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Review' }).click();

  // The refusal leads back to its field, and the later steps keep what was typed.
  await expect(page.getByText('An ELAN of this name exists already.')).toBeVisible();
  await page.getByLabel('Name', { exact: true }).fill(name);
  for (const button of ['Next', 'Next', 'Review'])
    await page.getByRole('button', { name: button }).click();
  await expect(page.getByRole('list', { name: 'Steps' })).toContainText('ELAN name “depot”');
  await page.getByRole('button', { name: 'Create the ELAN' }).click();

  await expect(page.getByRole('heading', { level: 1, name })).toBeVisible();
  await expect(page.getByRole('figure')).toContainText(
    /LES brainerd-edge\s*Up.*BUS hibbing-edge\s*Up/s,
  );
  expect((await api('GET', '/changes')).body.items[0]).toMatchObject({
    state: 'applied',
    devices: { length: 3 },
  });

  await page.getByRole('link', { name: 'Assignment' }).click();
  await page.getByLabel('ELAN name asked for').fill('depot');
  await page.getByRole('button', { name: 'Check' }).click();
  await expect(page.getByText(`It would get “${name}”`)).toBeVisible();

  await page.getByRole('button', { name: 'Remove', exact: true }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Remove' }).click();
  await expect(page.getByRole('row', { name: /management/ })).toBeVisible();
  await expect(page.getByRole('row', { name })).toBeHidden();
});

test('a device shows its clients’ own state', async ({ page, deviceId }) => {
  await page.goto(`/devices/${await deviceId('cloquet-core')}/lane?section=clients`);
  const states = page.getByRole('region', { name: 'State of each client' });
  await expect(states.getByRole('row', { name: /mill-ring/ })).toContainText('Operational');
  await expectAccessible(page);
});
