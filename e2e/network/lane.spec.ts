import { expect, expectAccessible, test } from '../support/fixtures';
import { tabTo } from '../support/keyboard';
import { button, field } from '../support/wizard';

test('an operator creates an ELAN over three devices, and removes it', async ({
  page,
  api,
  allowedErrors,
}) => {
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
  for (const step of ['Next', 'Next', 'Review']) await button(page, step).click();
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

  // The live event of the removal may arrive while the ELAN's page is still open.
  allowedErrors.push(/status of 404 .*\/lane\/elans\/depot/);
  await page.getByRole('button', { name: 'Remove', exact: true }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Remove' }).click();
  await expect(page.getByRole('row', { name: /management/ })).toBeVisible();
  await expect(page.getByRole('row', { name })).toBeHidden();
});

test('an ELAN is created by keyboard alone, and each step takes the focus', async ({ page }) => {
  const { keyboard } = page;
  const dialog = page.getByRole('dialog');
  const press = async (name: string) => {
    await tabTo(button(page, name));
    await keyboard.press('Enter');
  };
  await page.goto('/elans');
  await press('New ELAN');
  await expect(field(dialog, 'Name')).toBeFocused();
  await keyboard.type('yard\n');
  await expect(dialog.getByLabel('LES device')).toBeFocused();
  await press('Back');
  await expect(field(dialog, 'Name')).toBeFocused();
  await keyboard.press('Enter');
  await expect(dialog.getByLabel('LES device')).toBeFocused();
  await keyboard.type('hibbing');
  await press('Next');
  await expect(dialog.getByRole('checkbox').first()).toBeFocused();
  await press('Review');
  await press('Create the ELAN');

  await expect(page.getByRole('heading', { level: 1 })).toHaveText('yard');
  await expect(page.getByRole('figure')).toContainText(/LES hibbing-edge\s*Up/);
});

test('a device shows its clients’ own state', async ({ page, deviceId }) => {
  await page.goto(`/devices/${await deviceId('cloquet-core')}/lane?section=clients`);
  const states = page.getByRole('region', { name: 'State of each client' });
  await expect(states.getByRole('row', { name: /mill-ring/ })).toContainText('Operational');
  await expect(states).not.toContainText('Initial state');
  await expectAccessible(page);
});
