import { expect, expectAccessible, test } from '../support/fixtures';
import { logIn } from '../support/wizard';

test.use({ loggedIn: false });

test('logging in leads to the page that was asked for, and logging out ends it', async ({
  page,
  demo,
}) => {
  await page.goto('/devices?state=reachable');
  await expect(page.getByRole('heading', { name: 'Log in' })).toBeVisible();
  await expectAccessible(page);
  await logIn(page, demo.login);
  await expect(page.getByRole('heading', { name: 'Devices', exact: true })).toBeVisible();
  await expect(page).toHaveURL('/devices?state=reachable');

  await page.getByRole('button', { name: /^Account/ }).click();
  await page.getByRole('menuitem', { name: 'Log out' }).click();
  await expect(page.getByRole('heading', { name: 'Log in' })).toBeVisible();
  expect((await page.request.get('/api/v1/devices')).status()).toBe(401);
});

test('a wrong password is refused in words, and the username stays', async ({ page, demo }) => {
  await page.goto('/');
  await logIn(page, { ...demo.login, password: 'not the password' });
  await expect(page.getByRole('alert')).toContainText(/password/i);
  await expect(page.getByLabel('Username')).toHaveValue(demo.login.username);
});

test('what was typed survives the end of a session', async ({ page, context, demo }) => {
  await page.goto('/devices');
  await logIn(page, demo.login);
  await page.getByRole('button', { name: 'Add a device' }).first().click();
  const name = page.getByRole('textbox', { name: 'Name', exact: true });
  await name.fill('half-typed');

  // Any sooner, and a read in the background could be refused first and hide the button.
  await page.route('**/api/v1/devices', async (route) => {
    if (route.request().method() === 'POST') await context.request.delete('/api/v1/session');
    await route.continue();
  });
  const answer = page.waitForResponse((response) => response.request().method() === 'POST');
  await page.getByRole('button', { name: 'Add', exact: true }).click();
  expect((await answer).status()).toBe(401);
  await expect(page.getByText('Your session has ended')).toBeVisible();
  await logIn(page, demo.login);
  await expect(name).toHaveValue('half-typed');
});

test('losing the server shows a banner, which goes when it is back', async ({
  page,
  demo,
  allowedErrors,
}) => {
  allowedErrors.push(/ERR_CONNECTION_REFUSED/);
  await page.route('**/api/v1/events', (route) => route.abort('connectionrefused'));
  await page.goto('/');
  await logIn(page, demo.login);
  const banner = page.getByText('The server cannot be reached');
  await expect(banner).toBeVisible();

  await page.unrouteAll();
  await expect(banner).toBeHidden();
});

test('a refresh that gets no answer is owned up to, though live events still come', async ({
  page,
  api,
  demo,
  allowedErrors,
}) => {
  allowedErrors.push(/ERR_TIMED_OUT/);
  await page.goto('/settings/traffic');
  await logIn(page, demo.login);
  await expect(page.getByRole('row', { name: /Best effort/ })).toBeVisible();

  await page.route('**/api/v1/traffic-templates*', (route) => route.abort('timedout'));
  await api('POST', '/traffic-templates', { name: 'Unseen', traffic: { category: 'ubr' } });
  await expect(page.getByText('This could not be refreshed')).toBeVisible();
  await expect(page.getByText('The server cannot be reached')).toBeHidden();
});

test('an unknown address says so, and leads back', async ({ page, demo }) => {
  await page.goto('/no/such/page');
  await logIn(page, demo.login);
  await page.getByRole('link', { name: 'Go to the overview' }).click();
  await expect(page.getByRole('heading', { name: 'Overview' })).toBeVisible();
});
