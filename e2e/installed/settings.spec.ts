import { expect, expectAccessible, test } from '../support/fixtures';

const PASSWORD = 'correct horse battery';

test('a user is added, after a short password is refused beside its field', async ({
  page,
  api,
}) => {
  await page.goto('/settings/users');
  await page.getByRole('button', { name: 'Add a user' }).click();
  const dialog = page.getByRole('dialog');
  const password = dialog.getByLabel('Password', { exact: true });
  await dialog.getByLabel('Username').fill('night-shift');
  await password.fill('short');
  await dialog.getByLabel('Operator').check();
  await dialog.getByRole('button', { name: 'Add' }).click();
  await expect(password).toHaveAccessibleDescription(/Use at least 12 characters/);
  await expect(password).toBeFocused();
  await expectAccessible(page);

  await password.fill(PASSWORD);
  await page.keyboard.press('Enter');
  const row = page.getByRole('row', { name: /night-shift/ });
  await expect(row).toContainText('Operator');

  // A new password does not give back a role that was taken away meanwhile.
  await row.getByRole('button', { name: /^Actions/ }).click();
  await page.getByRole('menuitem', { name: 'Edit' }).click();
  await password.fill(`${PASSWORD} staple`);
  const [{ id }] = (await api('GET', '/users?q=night-shift')).body.items;
  await api('PATCH', `/users/${id}`, { role: 'viewer' });
  await dialog.getByRole('button', { name: 'Save' }).click();
  await expect(dialog).toBeHidden();
  await expect(row).toContainText('Viewer');

  await row.getByRole('button', { name: /^Actions/ }).click();
  await page.getByRole('menuitem', { name: 'Remove' }).click();
  await dialog.getByRole('button', { name: 'Remove' }).click();
  await expect(row).toBeHidden();
  expect((await api('GET', '/users?q=night-shift')).body.total).toBe(0);
});

test('the tokens that would end with an administrator are named first', async ({
  page,
  api,
  playwright,
  demo,
}) => {
  const login = { username: 'leaver', password: PASSWORD };
  await api('POST', '/users', { ...login, role: 'administrator' });
  const theirs = await playwright.request.newContext({ baseURL: demo.url });
  await theirs.post('/api/v1/session', { data: login });
  for (const name of ['night script', 'Prometheus'])
    await expect(await theirs.post('/api/v1/tokens', { data: { name, role: 'viewer' } })).toBeOK();
  await theirs.dispose();

  await page.goto('/settings/users');
  const dialog = page.getByRole('dialog');
  const open = async (name) => {
    await page.getByRole('button', { name: 'Actions for leaver' }).click();
    await page.getByRole('menuitem', { name }).click();
  };
  const named = ['night script, never used', 'Prometheus, never used'];
  await open('Edit');
  await expect(dialog.getByRole('listitem')).toHaveCount(0);
  await dialog.getByLabel('Operator').check();
  await expect(dialog.getByRole('listitem')).toHaveText(named);
  await expectAccessible(page);
  await dialog.getByRole('button', { name: 'Cancel' }).click();

  await open('Remove');
  await expect(dialog.getByRole('listitem')).toHaveText(named);
  await dialog.getByRole('button', { name: 'Remove' }).click();
  await expect(dialog).toBeHidden();
  await page.goto('/settings/audit');
  await expect(page.getByRole('row', { name: /End an API token.*night script/ })).toBeVisible();
});

test('a token is shown once, can be copied without HTTPS, and works until it is revoked', async ({
  page,
  request,
}) => {
  const plainHttp = await page.addInitScript(() =>
    Object.defineProperty(window, 'isSecureContext', { value: false }),
  );
  await page.goto('/settings/tokens');
  await plainHttp.dispose();
  await page.getByRole('button', { name: 'Make a token' }).click();
  await page.getByLabel('Name').fill('billing export');
  await page.keyboard.press('Enter');
  const token = await page.getByRole('textbox', { name: 'Token' }).inputValue();
  await page.getByRole('button', { name: 'Copy the token' }).click();
  await page.getByRole('button', { name: 'Done' }).click();
  await expectAccessible(page);

  const headers = { authorization: `Bearer ${token}` };
  const status = async () => (await request.get('/api/v1/devices', { headers })).status();
  expect(await status()).toBe(200);

  await page.getByRole('button', { name: 'Actions for billing export' }).click();
  await page.getByRole('menuitem', { name: 'Revoke' }).click();
  await page.getByRole('button', { name: 'Revoke' }).click();
  await expect(page.getByText('No API tokens')).toBeVisible();
  expect(await status()).toBe(401);

  await page.getByRole('searchbox').press('ControlOrMeta+V');
  await expect(page.getByRole('searchbox')).toHaveValue(token);
});

test('a viewer can change their own password, and nothing about other users', async ({
  page,
  api,
  request,
}) => {
  const login = { username: 'watcher', password: PASSWORD };
  await api('POST', '/users', { ...login, role: 'viewer' });
  await page.request.post('/api/v1/session', { data: login });
  await page.goto('/settings');
  await expect(page).toHaveURL('/settings/account');
  await expect(page.getByRole('link', { name: /Users|API tokens/ })).toHaveCount(0);

  const password = `${PASSWORD} staple`;
  await page.getByLabel('Current password').fill(PASSWORD);
  await page.getByLabel('New password', { exact: true }).fill(password);
  await page.getByLabel('New password again').fill(password);
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Change password' }).click();
  await expect(page.getByText('Your password is changed.')).toBeVisible();
  await expect(await request.post('/api/v1/session', { data: { ...login, password } })).toBeOK();
});

test('the API reference loads on demand from the console alone, and tries only reads', async ({
  page,
  demo,
}) => {
  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.goto('/settings/account');
  const tab = page.getByRole('link', { name: 'API reference' });
  await expect(tab).toBeVisible();
  expect(requests.filter((url) => /reference-tab|openapi/.test(url))).toEqual([]);

  await tab.click();
  await page.locator('[data-tag="users"]').click();
  await page.locator('#operations-users-post_users .opblock-summary-control').click();
  await expect(page.getByText('Needs the administrator role.')).toBeVisible();
  await expect(page.getByText('Request body')).toBeVisible();
  await expect(page.getByRole('button', { name: 'Try it out' })).toHaveCount(0);

  await page.locator('#operations-users-get_users .opblock-summary-control').click();
  await page.getByRole('button', { name: 'Try it out' }).click();
  await page.getByRole('button', { name: 'Execute' }).click();
  await expect(page.locator('.live-responses-table')).toContainText('"username": "admin"');
  await expectAccessible(page);
  expect(requests.filter((url) => /^http/.test(url) && !url.startsWith(demo.url))).toEqual([]);
});
