import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { expect, expectAccessible, test } from '../support/fixtures';

/** SNMPv2c, community "stranger": trap 1.3.6.1.4.1.32473.0.9 with one object, "<b>fan</b>". */
const UNKNOWN_TRAP = Buffer.from(
  '305d0201010408737472616e676572a74e0201070201000201003043300d06082b060102' +
    '0101030043012a3018060a2b060106030101040100060a2b0601040181fd590009301806' +
    '0a2b0601040181fd590100040a3c623e66616e3c2f623e',
  'hex',
);

async function onLoopback(socket) {
  await once(socket, 'listening');
  return socket.address().port;
}

test('a webhook is tested and added, and a failed message is seen to arrive in the end', async ({
  page,
  api,
}) => {
  const received = [];
  let status = 503;
  const hook = createServer(async (request, response) => {
    received.push(await json(request));
    response.writeHead(request.url === '/alarms' ? status : 404).end();
  });
  const url = `http://127.0.0.1:${await onLoopback(hook.listen(0, '127.0.0.1'))}/alarms`;
  const muteAgent = createSocket('udp4');
  const port = await onLoopback(muteAgent.bind(0, '127.0.0.1'));

  try {
    await page.goto('/settings/notifications');
    await page.getByRole('button', { name: 'Add a channel' }).click();
    const dialog = page.getByRole('dialog');
    const sendTest = () => dialog.getByRole('button', { name: 'Send a test' }).click();
    await dialog.getByLabel('Name').fill('Pager');
    await dialog.getByLabel('To', { exact: true }).fill('noc@example.net, night');
    await sendTest();
    await expect(dialog.getByLabel('To', { exact: true })).toHaveAccessibleDescription(
      /Enter an address such as/,
    );
    await expectAccessible(page);

    await dialog.getByLabel('Send by').selectOption('Webhook');
    await dialog.getByLabel('URL').fill(url);
    await sendTest();
    await expect(dialog.getByRole('alert')).toContainText('status 503');
    status = 200;
    await sendTest();
    await expect(dialog.getByText('The test was delivered.')).toBeVisible();
    await dialog.getByRole('button', { name: 'Add' }).click();
    await expect(dialog).toBeHidden();

    // An edit keeps the part of the URL that is no longer shown.
    await page.getByRole('button', { name: 'Actions for Pager' }).click();
    await page.getByRole('menuitem', { name: 'Edit' }).click();
    await expect(dialog.getByLabel('URL')).toHaveValue(url.replace('alarms', '…'));
    await dialog.getByRole('button', { name: 'Save' }).click();
    await expect(dialog).toBeHidden();

    status = 503;
    const snmp = { version: '2c', community: 'mute', timeoutMs: 100, retries: 0 };
    await api('POST', '/devices', { name: 'mute', host: '127.0.0.1', port, snmp });
    const message = page.getByRole('row', { name: /Device unreachable: mute/ });
    await expect(message).toContainText('Retrying');
    await expectAccessible(page);
    status = 200;
    await expect(message).toContainText('Sent');
    expect(JSON.stringify(received)).toContain('device-unreachable');
  } finally {
    hook.close().closeAllConnections();
    muteAgent.close();
  }
});

test('a console that listens for traps only on loopback says which devices it cannot hear', async ({
  page,
}) => {
  // A real device on another machine would be polled, and no test may leave this one.
  const route = await page.route('**/traps/receiver', async (request) => {
    const receiver = await (await request.fetch()).json();
    await request.fulfill({ json: { ...receiver, unheardDeviceIds: ['a', 'b'] } });
  });
  for (const path of ['/events', '/']) {
    await page.goto(path);
    await expect(page.getByText(/No trap can arrive from 2 devices.*127\.0\.0\.1/)).toBeVisible();
    await expectAccessible(page);
  }
  await route.dispose();
});

test('the event log shows a refused sender, and once it is added its unknown trap as text', async ({
  page,
  api,
  demo,
}) => {
  const agent = createSocket('udp4');
  const port = await onLoopback(agent.bind(0, '127.0.0.1'));
  const sendTrap = () => agent.send(UNKNOWN_TRAP, demo.trapPort, '127.0.0.1');

  try {
    await page.goto('/events');
    sendTrap();
    await page.getByRole('button', { name: 'See why' }).click();
    await expect(page.getByRole('table', { name: 'Refused senders' })).toContainText('127.0.0.1');
    await expectAccessible(page);
    await page.keyboard.press('Escape');

    const snmp = { version: '2c', community: 'stranger' };
    const { body } = await api('POST', '/devices', {
      name: 'cooler',
      host: '127.0.0.1',
      port,
      snmp,
    });
    sendTrap();
    const row = page.getByRole('row', { name: /cooler/ });
    await expect(row).toContainText('1.3.6.1.4.1.32473.0.9');
    await row.getByRole('button').click();
    await expect(page.getByText('<b>fan</b>')).toBeVisible();
    await expectAccessible(page);

    await page.goto(`/devices/${body.id}/events`);
    await expect(page.getByRole('row', { name: /32473/ })).toHaveCount(1);
  } finally {
    agent.close();
  }
});
