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
  select,
} from '../support/wizard';

const switchesIn = (page) => panel(page, 'Hops').getByRole('row').getByRole('link');

test('a PVC is provisioned over three dialects on a chosen path, rerouted, traced and deleted', async ({
  page,
  api,
  allowedErrors,
}) => {
  // The page asks once more for what it shows, as the deletion closes it.
  allowedErrors.push(/status of 404 .*\/(connections\/[\w-]+$|counters\/|trace\?)/);
  await page.goto('/connections/new');
  await page.getByRole('radio', { name: 'End-to-end PVC' }).check();
  await choosePort(group(page, 'From'), '3/2', 'superior-campus');
  await choosePort(group(page, 'To'), 'ATM1/4', 'ely-edge');
  await field(page, 'Name').fill('Field station');
  await button(page, 'Next: traffic').click();

  await select(page, 'Template').selectOption('CBR 2 Mbit/s');
  const paths = group(page, 'Path').getByRole('radio');
  await expect(paths.first()).toHaveAccessibleName(/^Through duluth-core and virginia-edge/);
  await expect(paths.first()).toBeChecked();
  await page
    .getByRole('radio', {
      name: /^Through duluth-core, cloquet-core, hibbing-edge and virginia-edge/,
    })
    .first()
    .check();
  await expectAccessible(page);
  await button(page, 'Next: review').click();
  await expect(panel(page, 'Review')).toContainText(
    'Create PVC “Field station” through duluth-core, cloquet-core, hibbing-edge',
  );
  await button(page, 'Create the connection').click();
  await expect(panel(page, 'Result')).toContainText('It is up.');

  await page.getByRole('link', { name: 'Open the connection' }).click();
  await expectState(page, 'Up');
  await expect(switchesIn(page)).toHaveText([
    'superior-campus',
    'duluth-core',
    'cloquet-core',
    'hibbing-edge',
    'virginia-edge',
    'ely-edge',
  ]);
  await button(page, 'Reroute').click();
  await choose(page.getByRole('dialog'), 'Keep off', /^hibbing-edge$/);
  await page.keyboard.press('Tab');
  await expect(page.getByRole('dialog').getByRole('radio', { name: /hibbing-edge/ })).toHaveCount(
    0,
  );
  await expectAccessible(page);
  await button(page, 'Review').click();
  await expect(page.getByRole('dialog').last()).toContainText('The new path is built first.');
  await confirm(page, 'Reroute');

  const rerouted = ['superior-campus', 'duluth-core', 'virginia-edge', 'ely-edge'];
  await expect(switchesIn(page)).toHaveText(rerouted);
  await expectState(page, 'Up');
  await expect(panel(page, 'Trace').locator('b > a')).toHaveText(rerouted);
  await expect(panel(page, 'Trace')).not.toContainText('Broken here');
  await expectAccessible(page);

  await button(page, 'More actions').click();
  await page.getByRole('menuitem', { name: 'Delete' }).click();
  await confirm(page, 'Delete');
  expect((await api('GET', '/connections?q=Field+station')).body.total).toBe(0);
});

test('a chain of cross-connects found on the devices is one named connection', async ({ page }) => {
  await page.goto('/connections?q=Research+path');
  await expect(page.getByRole('row', { name: /Research path/ })).toContainText(
    /End-to-end PVC.*5 hops/,
  );
  await page.getByRole('link', { name: 'Research path', exact: true }).click();
  await expect(switchesIn(page)).toHaveText([
    'superior-campus',
    'duluth-core',
    'cloquet-core',
    'brainerd-edge',
    'bemidji-edge',
  ]);
});
