import { expect, test } from '../support/fixtures';
import { button, confirm, field, select } from '../support/wizard';

async function edit(page, name) {
  await button(page, `Actions for ${name}`).click();
  await page.getByRole('menuitem', { name: 'Edit' }).click();
  return page.getByRole('dialog');
}

test('a note is saved without bringing back a connection’s old name', async ({ page, api }) => {
  const [{ id, name, notes }] = (await api('GET', '/connections?state=up')).body.items;
  await page.goto(`/connections/${id}`);
  await button(page, 'Edit name and notes').click();
  await field(page, 'Notes').fill('Moved to rack 4');
  await api('PATCH', `/connections/${id}`, { name: 'Renamed meanwhile' });
  await confirm(page, 'Save');
  expect((await api('GET', `/connections/${id}`)).body).toMatchObject({
    name: 'Renamed meanwhile',
    notes: 'Moved to rack 4',
  });
  await api('PATCH', `/connections/${id}`, { name, notes });
});

const now = Date.parse('2099-01-01T10:00:30Z');
const EDITS = [
  {
    page: '/settings/traffic',
    path: '/traffic-templates',
    made: () => ({ traffic: { category: 'cbr', pcr: 100 } }),
    theirs: { description: 'Theirs', traffic: { category: 'cbr', pcr: 200 } },
  },
  {
    page: '/alarms/maintenance',
    path: '/maintenance-windows',
    made: (deviceId) => ({
      startsAt: new Date(now).toISOString(),
      endsAt: new Date(now + 3_600_000).toISOString(),
      targets: [{ deviceId }],
    }),
    theirs: { endsAt: new Date(now + 7_200_000).toISOString() },
  },
  {
    page: '/devices',
    path: '/devices',
    made: () => ({ host: '127.0.0.1', port: 9, snmp: { version: '2c', community: 'unused' } }),
    theirs: { snmp: { retries: 0, timeoutMs: 100 } },
  },
  {
    page: '/settings/notifications',
    path: '/notifications/channels',
    made: () => ({ enabled: false, target: { kind: 'webhook', url: 'http://127.0.0.1:9/' } }),
    theirs: { minSeverity: 'critical' },
  },
];

for (const { page: address, path, made, theirs } of EDITS) {
  test(`a new name on ${address} keeps a colleague’s edit`, async ({ page, api, deviceId }) => {
    const body = { name: 'Shared', ...made(await deviceId('duluth-core')) };
    const { id } = (await api('POST', path, body)).body;
    await page.goto(address);
    await field(await edit(page, 'Shared'), 'Name').fill('Mine');
    const saved = await api('PATCH', `${path}/${id}`, theirs);
    expect(saved.status).toBe(200);
    await confirm(page, 'Save');
    expect((await api('GET', `${path}?q=Mine`)).body.items).toMatchObject([{ id, ...theirs }]);
    await api('DELETE', `${path}/${id}`);
  });
}

test('a rate that is no whole number draws a question', async ({ page }) => {
  await page.goto('/routing');
  await select(page, 'Category').selectOption('CBR');
  const rate = field(page, 'PCR (cells/s)');
  await rate.pressSequentially('4107.5');
  await button(page, 'Look up').click();
  await expect(rate).toHaveValue('4107.5');
  await expect(rate).toHaveAccessibleDescription(/4107 or 4108\?/);
});

test('a form sends nothing while one of its numbers is in doubt', async ({ page, api }) => {
  await page.goto('/devices');
  const dialog = await edit(page, 'duluth-core');
  await dialog.getByText('Advanced').click();
  const timeout = field(dialog, 'Time-out (ms)');
  await timeout.fill('4.000');
  for (const name of ['Test the credentials', 'Save']) {
    await button(dialog, name).click();
    await expect(timeout).toHaveAccessibleDescription(/Do you mean 4000 or 4\?/);
  }
  await timeout.fill('4,000');
  await confirm(page, 'Save');
  const [{ snmp }] = (await api('GET', '/devices?q=duluth-core')).body.items;
  expect(snmp.timeoutMs).toBe(4000);
});
