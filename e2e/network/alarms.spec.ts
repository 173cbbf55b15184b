import { expect, expectAccessible, test } from '../support/fixtures';

const alarmRow = (page, title, place) =>
  page
    .getByRole('table', { name: 'alarms' })
    .locator('> tbody > tr')
    .filter({ has: page.getByRole('button', { name: `Details of ${title} on ${place}` }) });

const show = (page, view) => page.getByRole('radiogroup').getByText(view).click();

async function fault(api, kind) {
  const { items } = (await api('GET', '/lab/scenarios')).body;
  const { id, deviceName } = items.find((scenario) => scenario.kind === kind);
  const act = async (verb) =>
    expect((await api('POST', `/lab/scenarios/${id}/${verb}`, {})).status).toBe(200);
  return { deviceName, trigger: () => act('trigger'), mend: () => act('mend') };
}

test('a line that has lost its signal is one alarm, with its consequences beneath', async ({
  page,
}) => {
  await page.goto('/');
  await page
    .getByRole('region', { name: 'Alarms' })
    .getByRole('link', { name: /\d Major/ })
    .click();
  await expect(page).toHaveURL(/\/alarms\?severity=major/);

  const row = alarmRow(page, 'Loss of signal', 'hibbing-dsl IDSL4/17');
  await expect(row).toContainText(/\d consequences/);
  await expect(alarmRow(page, 'Port down', 'hibbing-dsl IDSL4/17')).toHaveCount(0);

  await row.getByRole('button', { name: /^Details/ }).click();
  const consequences = page.getByRole('region', { name: 'Consequences' });
  await expect(consequences).toContainText('Port down');
  await expect(consequences).toContainText('PVC down');
  await expect(
    page.getByRole('region', { name: 'Circuits affected' }).getByRole('link'),
  ).toHaveAttribute('href', /^\/connections\//);
  await expect(page.getByRole('link', { name: 'Go to the line' })).toHaveAttribute(
    'href',
    /^\/idsl\/.+\/417$/,
  );
  await expectAccessible(page);
});

test('a fault appears without a reload, is acknowledged, and clears', async ({ page, api }) => {
  const cut = await fault(api, 'cut-loop');
  const row = alarmRow(page, 'Loss of signal', 'hibbing-dsl IDSL5/5');
  await page.goto('/alarms');
  await expect(alarmRow(page, 'Loss of signal', 'hibbing-dsl IDSL4/17')).toBeVisible();
  await expect(row).toHaveCount(0);

  await cut.trigger();
  await row.getByRole('checkbox').click();
  await page.getByRole('button', { name: 'Acknowledge', exact: true }).click();
  await expect(row).toContainText('Acknowledged by admin');
  const details = row.getByRole('button', { name: /^Details of/ });
  const comment = page.getByRole('textbox', { name: 'Comment' });
  await details.click();
  await comment.fill('Crew is on its');

  await cut.mend();
  await expect(row).toHaveCount(0);
  await show(page, /^Cleared/);
  await expect(row).toContainText('Cleared');
  await expect(row).toContainText('Acknowledged by admin');
  if ((await details.getAttribute('aria-expanded')) !== 'true') await details.click();
  await expect(comment).toHaveValue('Crew is on its');
});

test('on a phone, an alarm is read, commented on and shelved, and its texts stay text', async ({
  page,
  api,
  deviceId,
}) => {
  const markup = '<img src=x onerror=alert(1)>';
  const line = `/devices/${await deviceId('hibbing-dsl')}/tables/avIdslConfigTable/rows/417`;
  const named = await api('PATCH', line, { values: { avIdslCircuitIdentifier: markup } });
  expect(named.status).toBe(200);

  await page.setViewportSize({ width: 390, height: 800 });
  await page.goto('/alarms?q=onerror');
  const row = alarmRow(page, 'Loss of signal', 'hibbing-dsl IDSL4/17');
  await expect(row.getByText(markup).first()).toBeVisible();
  await row.getByRole('button', { name: /^Details/ }).click();
  await page.getByRole('textbox', { name: 'Comment' }).fill('<b>Van</b> on its way');
  await page.getByRole('button', { name: 'Comment', exact: true }).click();
  await expect(page.getByRole('region', { name: 'History' }).getByRole('list')).toContainText(
    '<b>Van</b> on its way',
  );
  await expect(page.locator('main img')).toHaveCount(0);
  const table = await page.getByRole('table').boundingBox();
  expect(table.x + table.width).toBeLessThanOrEqual(390);

  await page.getByRole('button', { name: 'Shelve…' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Shelve' }).click();
  await expect(row).toHaveCount(0);
  await show(page, /^Shelved/);
  await page.getByRole('button', { name: 'Unshelve' }).click();
  await show(page, /^Needing a person/);
  await expect(row).toBeVisible();
});

test('a maintenance window silences a port until it is deleted', async ({ page }) => {
  const row = alarmRow(page, 'Port down', 'virginia-edge ATM2/3');
  const dialog = page.getByRole('dialog');
  await page.goto('/alarms');
  await row.getByRole('button', { name: /^Actions/ }).click();
  await page.getByRole('menuitem', { name: 'Schedule maintenance…' }).click();
  await dialog.getByRole('button', { name: 'Schedule' }).click();
  await expect(dialog.getByLabel('Name')).toHaveAccessibleDescription('Enter a name.');
  await expectAccessible(page);
  await dialog.getByLabel('Name').fill('New DS3 card');
  await dialog.getByRole('button', { name: 'Schedule' }).click();
  await expect(row).toHaveCount(0);
  await show(page, /^In maintenance/);
  await expect(row).toContainText('In maintenance');

  await page.getByRole('link', { name: 'Maintenance windows' }).click();
  await expect(page.getByRole('row', { name: /New DS3 card/ })).toContainText(
    /Open.*virginia-edge ATM2\/3/,
  );
  await page.getByRole('button', { name: 'Actions for New DS3 card' }).click();
  await page.getByRole('menuitem', { name: 'Delete…' }).click();
  await dialog.getByRole('button', { name: 'Delete' }).click();
  await expect(page.getByText('No maintenance windows')).toBeVisible();
  await page.goto('/alarms');
  await expect(row).toBeVisible();
});
