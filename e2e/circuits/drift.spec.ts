import { atmSwitch, startLab } from '@atm-console/lab';
import { expect, expectAccessible, test } from '../support/fixtures';
import {
  button,
  choosePort,
  confirm,
  expectState,
  field,
  group,
  logIn,
  panel,
} from '../support/wizard';

async function provision(api, deviceId, name, vci) {
  const end = (ifIndex) => ({ deviceId, ifIndex, vpi: 9, vci });
  const traffic = { category: 'cbr', pcr: 171 };
  const request = { kind: 'cross-connect', level: 'vc', name, from: end(3), to: end(4), traffic };
  const { status, body } = await api('POST', '/connections', request);
  expect(status).toBe(201);
  return body;
}

/** The paths of a connection's rows, for changing them behind its back. */
async function rowsOf(api, { from: { deviceId, vci }, changeId }) {
  const tables = `/devices/${deviceId}/tables`;
  const { steps } = (await api('GET', `/changes/${changeId}`)).body;
  const { instance } = steps.find(({ table }) => table === 'atmVcCrossConnectTable');
  return {
    crossConnect: `${tables}/atmVcCrossConnectTable/rows/${instance}`,
    links: [3, 4].map((ifIndex) => `${tables}/atmVclTable/rows/${ifIndex}.9.${vci}`),
  };
}

async function destroy(api, ...rows) {
  for (const row of rows) expect((await api('DELETE', row)).status).toBe(200);
}

test('a half-present connection is repaired through a reviewed plan, which Changes records', async ({
  page,
  api,
  deviceId,
}) => {
  const connection = await provision(api, await deviceId('brainerd-edge'), 'Depot', 100);
  await page.goto('/drift');
  await destroy(api, (await rowsOf(api, connection)).crossConnect);

  const row = page.getByRole('row', { name: /Depot/ });
  await expect(row).toContainText(/Half-present.*is gone/);
  await row.getByRole('button', { name: 'Actions for' }).click();
  await page.getByRole('menuitem', { name: 'Repair' }).click();
  await field(page, 'Reason').fill('Removed by mistake');
  await confirm(page, 'Repair');
  await expect(row).toBeHidden();
  expect((await api('GET', `/connections/${connection.id}`)).body).toMatchObject({
    state: 'up',
    drift: null,
  });

  await page.getByRole('link', { name: 'Changes', exact: true }).click();
  await expect(page.getByRole('row', { name: /Repair.*Depot/ })).toContainText(
    /Applied.*admin.*brainerd-edge.*Removed by mistake/,
  );
  await expectAccessible(page);
  await page.getByRole('link', { name: /Create.*Depot/ }).click();
  await expect(
    panel(page, 'Steps')
      .getByRole('row', { name: /Admin status/ })
      .last(),
  ).toContainText('Up');
  await expect(panel(page, 'Steps').getByRole('row', { name: /^Type/ }).first()).toContainText(
    'Peak rate',
  );
  await expect(panel(page, 'Steps')).toContainText(
    /Accepted.*atmVcCrossConnectRowStatus = createAndGo/s,
  );
  await expectAccessible(page);
});

test('an altered connection is accepted from its page', async ({ page, api, deviceId }) => {
  const connection = await provision(api, await deviceId('brainerd-edge'), 'Paused', 101);
  const { crossConnect } = await rowsOf(api, connection);
  await api('PATCH', crossConnect, { values: { atmVcCrossConnectAdminStatus: 'down' } });

  await page.goto(`/connections/${connection.id}`);
  await expect(page.getByText('was taken down.')).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Accept').click();
  await confirm(page, 'Accept');
  await expect(page.getByText('differs from its record')).toBeHidden();
  await expectState(page, 'Taken down');
});

test('a switch gets all its missing connections back, but only when asked', async ({
  page,
  api,
  demo,
  deviceId,
}) => {
  const id = await deviceId('bemidji-edge');
  const missing = async () => (await api('GET', `/drift?kind=missing&deviceId=${id}`)).body.total;
  for (const vci of [110, 111, 112]) {
    const { crossConnect, links } = await rowsOf(api, await provision(api, id, `Lost ${vci}`, vci));
    await destroy(api, crossConnect, ...links);
  }

  await page.goto('/drift');
  await page.getByRole('checkbox', { name: 'Select Lost 110' }).click();
  await expectAccessible(page);
  await button(page, 'Review the repairs').click();
  await button(page, 'Apply 1 repair').click();
  await confirm(page, 'Done');

  await button(page, 'Restore bemidji-edge').click();
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByRole('status')).toHaveText('2 ready');
  await dialog.getByText('The plan:').first().click();
  await expectAccessible(page);
  expect(await missing()).toBe(2);
  await button(dialog, 'Restore 2 items').click();
  await expect(dialog.getByRole('status')).toHaveText('2 restored');
  expect(await missing()).toBe(0);

  // The results outlast a new login, and what is done is not planned again.
  await page.request.delete('/api/v1/session');
  await expect(page.getByText('Your session has ended')).toBeVisible();
  await logIn(page, demo.login);
  await expect(dialog.getByRole('status')).toHaveText('2 restored');
  await confirm(page, 'Done');
});

test('a change that a switch will not undo says what is left, and is retried', async ({
  page,
  api,
}) => {
  const lab = await startLab({ devices: [atmSwitch('stubborn')], trunks: [] });
  try {
    const device = lab.device('stubborn');
    const { name, host, port, snmp } = device;
    const { id } = (await api('POST', '/devices', { name, host, port, snmp })).body;
    await api('POST', `/devices/${id}/poll`, {});

    await page.goto(`/connections/new?deviceId=${id}`);
    await choosePort(group(page, 'From'), 'ATM1/1');
    await choosePort(group(page, 'To'), 'ATM1/2');
    await button(page, 'Next: traffic').click();
    await button(page, 'Next: review').click();
    device.interceptSets(() =>
      device.rows('atmVclTable').length > 0 ? { refuse: 'resourceUnavailable' } : undefined,
    );
    await button(page, 'Create the connection').click();
    await expect(page.getByRole('alert')).toContainText(/VCL ATM1\/2 0\/32.*resourceUnavailable/);
    await expectAccessible(page);

    await page.getByRole('link', { name: 'See the change' }).click();
    await expectState(page, 'Needs attention');
    await expect(panel(page, 'What is left')).toContainText('atmVclTable, row 1.0.32');
    await expect(page.getByRole('link', { name: /^Changes 1 in need of attention/ })).toBeVisible();
    await expectAccessible(page);
    await page.getByRole('link', { name: 'Overview' }).click();
    await expect(panel(page, 'Recent changes')).toContainText('1 change needs attention');
    await expectAccessible(page);
    await page.goBack();

    device.interceptSets();
    await button(page, 'Retry the undo').click();
    await expectState(page, 'Rolled back');
    expect(device.rows('atmVclTable')).toEqual([]);

    // From a dialog the change opens beside the page, which would otherwise take the dialog along.
    await page.goto(`/connections/${(await provision(api, id, 'Kiosk', 100)).id}`);
    device.interceptSets(() => ({ refuse: 'resourceUnavailable' }));
    await button(page, 'Take down').click();
    const dialog = page.getByRole('dialog');
    await dialog.getByRole('button', { name: 'Take down' }).click();
    const opened = page.context().waitForEvent('page');
    await dialog.getByRole('link', { name: 'See the change in a new tab' }).click();
    const tab = await opened;
    await expectState(tab, 'Rolled back');
    await tab.close();
    await expect(dialog).toContainText('resourceUnavailable');
  } finally {
    await lab.close();
  }
});
