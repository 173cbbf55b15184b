import { atmSwitch, manualClock, trunk } from '@atm-console/lab';
import { createHmac } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { createServer as createTcpServer } from 'node:net';
import { text } from 'node:stream/consumers';
import { SMTPServer } from 'smtp-server';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { startHarness } from '../../testing';
import { softPvc } from '../alarms/timeline.fixture';

const GROUP_MS = 5000;
const DAY_MS = 86_400_000;
const eventually = (check) => vi.waitFor(check, { timeout: 30_000, interval: 10 });

async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return (server.server ?? server).address().port;
}

/** With `status` set to null, it takes a request and never answers. */
async function startWebhook() {
  const hook = { status: 200, requests: [] };
  const server = createServer(async (request, response) => {
    const body = await text(request);
    hook.requests.push({ path: request.url, headers: request.headers, body, ...JSON.parse(body) });
    if (hook.status) response.writeHead(hook.status, { location: '/elsewhere' }).end();
  });
  onTestFinished(() => server.close().closeAllConnections());
  hook.target = { kind: 'webhook', url: `http://127.0.0.1:${await listen(server)}/hook` };
  hook.events = () =>
    hook.requests.map(({ events }) =>
      events.map(({ kind, alarm }) => `${kind} ${alarm.deviceName} ${alarm.type} ${alarm.ifIndex}`),
    );
  return hook;
}

async function startSmtp(options = {}) {
  const smtp = { mails: [], logins: [] };
  const refusal = (responseCode, message) => Object.assign(new Error(message), { responseCode });
  const server = new SMTPServer({
    authOptional: true,
    allowInsecureAuth: true,
    disableReverseLookup: true,
    closeTimeout: 1,
    onAuth({ username, password }, _, done) {
      smtp.logins.push([username, password]);
      done(password === 'right' ? null : refusal(535, 'Bad login'), { user: username });
    },
    onRcptTo: ({ address }, _, done) =>
      done(address.startsWith('nobody') ? refusal(550, 'No such user') : null),
    async onData(stream, { envelope }, done) {
      const [head, ...body] = (await text(stream)).split('\r\n\r\n');
      if (smtp.refuseWith) return done(refusal(smtp.refuseWith, 'Not taken'));
      const headers = head.replace(/\r\n[ \t]/g, ' ').split('\r\n');
      smtp.mails.push({
        to: envelope.rcptTo.map(({ address }) => address),
        headers,
        body: body.join('\n').replaceAll('=\r\n', ''),
      });
      done();
    },
    ...options,
  }).on('error', () => undefined);
  onTestFinished(() => new Promise((closed) => server.close(closed)));
  const port = await listen(server);
  smtp.target = {
    kind: 'email',
    host: '127.0.0.1',
    port,
    security: 'none',
    from: 'atm@example.net',
    to: ['noc@example.net'],
  };
  return smtp;
}

const start = (...specs) => startNetwork(specs);

async function startNetwork(specs, trunks) {
  const clock = manualClock();
  const devices = specs.map((spec) => ({ ...spec, quirks: { trapCopies: 0 } }));
  const settings = { statusIntervalMs: 20 * DAY_MS };
  const harness = await startHarness({ network: { devices, trunks }, clock, settings });
  onTestFinished(() => harness.close());
  const { api, lab } = harness;
  const get = async (path) => (await api('GET', path)).body;
  const deliveries = async () => (await get('/notifications/deliveries')).items.reverse();

  /** Moves the clock, and waits until the messages are as expected. */
  async function after(ms, expected) {
    clock.advance(ms);
    await eventually(async () => {
      // A round that was under way as the clock moved asks for the next one at once.
      clock.advance(0);
      expect(await deliveries()).toMatchObject(expected);
    });
  }

  return {
    api,
    get,
    clock,
    harness,
    after,
    async addChannel(target, more) {
      const { status, body } = await api('POST', '/notifications/channels', {
        name: 'NOC',
        target,
        ...more,
      });
      expect(status).toBe(201);
      return body;
    },
    async setPort(name, ifIndex, up) {
      lab.device(name).setPortUp(ifIndex, up);
      await harness.poll(name);
    },
    waiting: async () => (await get('/notifications/channels')).items.map(({ waiting }) => waiting),
    async shelve(action = 'shelve') {
      const ids = (await get('/alarms?cleared=false')).items.map(({ id }) => id);
      await api('POST', `/alarms/${action}`, { ids, ...(action === 'shelve' && { minutes: 600 }) });
    },
  };
}

const SENT = { state: 'sent', problem: null };

describe('what is sent', () => {
  test('alarms within five seconds share one signed message, and their clears another', async () => {
    const { addChannel, setPort, after, clock } = await start(atmSwitch('a'));
    const hook = await startWebhook();
    await addChannel(hook.target, { secret: 'shared key' });
    await setPort('a', 3, false);
    clock.advance(GROUP_MS - 1);
    await setPort('a', 4, false);
    await after(1, [
      {
        ...SENT,
        events: 2,
        subject: expect.stringMatching(/Port down: a ATM1\/3 \(and 1 more\)$/),
      },
    ]);
    await setPort('a', 3, true);
    await after(GROUP_MS, [SENT, SENT]);

    expect(hook.events()).toEqual([
      ['raised a port-down 3', 'raised a port-down 4'],
      ['cleared a port-down 3'],
    ]);
    const [{ headers, body }] = hook.requests;
    expect(headers['atm-console-signature']).toBe(
      `sha256=${createHmac('sha256', 'shared key').update(body).digest('hex')}`,
    );
  });

  test('the alarms of a device that is removed are told as cleared', async () => {
    const { addChannel, setPort, after, api, harness } = await start(atmSwitch('a'));
    const hook = await startWebhook();
    await addChannel(hook.target);
    await setPort('a', 3, false);
    await after(GROUP_MS, [SENT]);
    await api('DELETE', `/devices/${harness.deviceId('a')}`);
    await after(GROUP_MS, [SENT, SENT]);
    expect(hook.events()).toEqual([['raised a port-down 3'], ['cleared a port-down 3']]);
  });

  test('a channel hears only of its devices and severities, and of no clear without its raise', async () => {
    const { addChannel, setPort, waiting, harness, get } = await start(
      atmSwitch('a'),
      atmSwitch('b'),
    );
    const { target } = await startWebhook();
    await setPort('b', 5, false);
    const [{ severity }] = (await get('/alarms')).items;
    expect(severity).not.toBe('critical');
    await addChannel(target, { name: '1 all', minSeverity: severity });
    await addChannel(target, { name: '2 only a', deviceIds: [harness.deviceId('a')] });
    await addChannel(target, { name: '3 critical', minSeverity: 'critical' });
    await addChannel(target, { name: '4 off', enabled: false });

    await setPort('b', 5, true);
    expect(await waiting()).toEqual([0, 0, 0, 0]);
    await setPort('a', 3, false);
    await setPort('b', 3, false);
    expect(await waiting()).toEqual([2, 1, 0, 0]);
    await setPort('b', 3, true);
    expect(await waiting()).toEqual([3, 1, 0, 0]);
  });

  test('a port’s circuits are folded under it, and only the port is told of', async () => {
    const from = { ifIndex: 3, vpi: 1, vci: 100 };
    const circuit = {
      kind: 'cross-connect',
      from,
      to: [{ ...from, ifIndex: 4 }],
      traffic: { category: 'ubr', pcr: 1000 },
    };
    const { addChannel, setPort, after, get } = await start(
      atmSwitch('a', { circuits: [circuit] }),
    );
    const hook = await startWebhook();
    await addChannel(hook.target);
    await setPort('a', 3, false);
    expect((await get('/alarms?type=pvc-down')).total).toBe(1);
    await setPort('a', 3, true);
    await after(GROUP_MS, [SENT]);
    expect(hook.events()).toEqual([['raised a port-down 3', 'cleared a port-down 3']]);
    expect(hook.requests[0].events[0].alarm.affected.total).toBe(1);
  });

  test('a channel that does not hear of a cause is told of its consequence, once out of maintenance', async () => {
    const b = atmSwitch('b');
    const a = atmSwitch('a', { circuits: [softPvc(3, b.ports[3].softPvcAddress)] });
    const t = await startNetwork([a, b], [trunk('a', 1, 'b', 1)]);
    const { api, clock, harness } = t;
    const [all, onlyA] = [await startWebhook(), await startWebhook()];
    await t.addChannel(all.target, { name: '1 all' });
    await t.addChannel(onlyA.target, { name: '2 only a', deviceIds: [harness.deviceId('a')] });
    async function setFarPort(up) {
      await t.setPort('b', 4, up);
      // Time for the call to fail, or to be made again.
      clock.advance(up ? 25_000 : 15_000);
      await harness.poll();
    }

    await setFarPort(false);
    await t.after(GROUP_MS, [SENT, SENT]);
    expect(all.events()).toEqual([['raised b port-down 4']]);
    expect(onlyA.events()).toEqual([['raised a soft-pvc-failing 3']]);
    await setFarPort(true);
    await t.after(GROUP_MS, [SENT, SENT, SENT, SENT]);
    expect(onlyA.events()[1]).toEqual(['cleared a soft-pvc-failing 3']);

    const window = await api('POST', '/maintenance-windows', {
      name: 'New card',
      startsAt: new Date(clock.now()).toISOString(),
      endsAt: new Date(clock.now() + DAY_MS).toISOString(),
      targets: [{ deviceId: harness.deviceId('b') }],
    });
    await setFarPort(false);
    expect(await t.waiting()).toEqual([0, 0]);
    await api('DELETE', `/maintenance-windows/${window.body.id}`);
    expect(await t.waiting()).toEqual([1, 1]);
  });

  test('an alarm silenced before it is sent waits for the silence to end; one sent is still cleared', async () => {
    const { addChannel, setPort, after, shelve, waiting } = await start(atmSwitch('a'));
    const hook = await startWebhook();
    await addChannel(hook.target);
    await setPort('a', 3, false);
    await shelve();
    await setPort('a', 3, true);
    await setPort('a', 3, false);
    expect(await waiting()).toEqual([0]);

    await shelve('unshelve');
    await after(GROUP_MS, [SENT]);
    await shelve();
    await shelve('unshelve');
    await shelve();
    await setPort('a', 3, true);
    await after(GROUP_MS, [SENT, SENT]);
    expect(hook.events()).toEqual([['raised a port-down 3'], ['cleared a port-down 3']]);
  });

  test('a device’s text stays text in the subject, the headers, the body and JSON', async () => {
    const name = 'A"\r\nBcc: x@example.net\r\n.\r\n<b>=?utf-8?Q?x?=';
    const { addChannel, setPort, after } = await start(atmSwitch('a', { ports: { 3: { name } } }));
    const [hook, smtp] = [await startWebhook(), await startSmtp()];
    await addChannel(smtp.target);
    await addChannel(hook.target, { name: 'Hook' });
    await setPort('a', 3, false);
    await after(GROUP_MS, [SENT, SENT]);

    const [{ to, headers, body }] = smtp.mails;
    expect(to).toEqual(['noc@example.net']);
    expect(headers).toContainEqual(expect.stringMatching(/^Content-Type: text\/plain/));
    expect(headers).not.toContainEqual(expect.stringMatching(/^Bcc/i));
    expect(headers.find((header) => header.startsWith('Subject:'))).not.toContain('=?utf-8?Q?x?=');
    expect(body).toContain('Port down: a A" Bcc: x@example.net . <b>');
    expect(hook.requests[0].events[0].alarm.subject).toContain('<b>=?utf-8?Q?x?=');
  });
});

describe('when a channel fails', () => {
  async function withAlarm(status) {
    const console = await start(atmSwitch('a'));
    const hook = Object.assign(await startWebhook(), { status });
    const channel = await console.addChannel(hook.target);
    await console.setPort('a', 3, false);
    return { ...console, hook, channel };
  }
  const retrying = (attempts) => ({
    state: 'pending',
    attempts,
    problem: 'The server answered with status 503.',
  });

  test('the same message is tried at growing intervals and across restarts, ahead of later ones', async () => {
    const { after, harness, hook, setPort, get, clock } = await withAlarm(503);
    await harness.restart();
    await after(GROUP_MS, [retrying(1)]);
    await setPort('a', 3, true);
    await after(5000, [retrying(2)]);
    const [{ nextAttemptAt }] = (await get('/notifications/deliveries')).items;
    expect(Date.parse(nextAttemptAt) - clock.now()).toBe(10_000);

    hook.status = 200;
    await harness.restart();
    await after(10_000, [{ ...SENT, attempts: 3 }, SENT]);
    expect(hook.events().flat()).toEqual([
      ...Array(3).fill('raised a port-down 3'),
      'cleared a port-down 3',
    ]);
    expect(new Set(hook.requests.map(({ id }) => id)).size).toBe(2);
  });

  test('a silent server is given 15 seconds, and does not hold up a shutdown', async () => {
    const { after, harness, hook } = await withAlarm(null);
    await after(GROUP_MS, [{ attempts: 0 }]);
    await eventually(() => expect(hook.requests).toHaveLength(1));
    await harness.restart();
    await after(0, [{ attempts: 0 }]);
    await eventually(() => expect(hook.requests).toHaveLength(2));
    await after(15_000, [{ state: 'pending', problem: 'The server did not answer within 15 s.' }]);
  });

  test('after a day a message has failed, and the clear of its alarm is not sent', async () => {
    const { after, setPort, waiting } = await withAlarm(503);
    await after(GROUP_MS, [retrying(1)]);
    await setPort('a', 3, true);
    await after(DAY_MS, [{ state: 'failed', attempts: 2, nextAttemptAt: null }]);
    expect(await waiting()).toEqual([0]);
  });

  test('no jump of the host’s clock gives a message up, or holds it back', async () => {
    const { after, hook, harness, clock } = await withAlarm(503);
    await after(GROUP_MS, [retrying(1)]);
    await harness.restart(() => clock.host.step(400 * DAY_MS));
    await after(0, [retrying(2)]);
    hook.status = 200;
    clock.host.step(-400 * DAY_MS);
    await after(10_000, [{ ...SENT, attempts: 3 }]);
  });

  test('a message that is refused for its content does not block the next', async () => {
    const { after, setPort, hook } = await withAlarm(413);
    await after(GROUP_MS, [{ state: 'failed', attempts: 1 }]);
    hook.status = 200;
    await setPort('a', 4, false);
    await after(GROUP_MS, [{ state: 'failed' }, SENT]);
  });

  test('mending the channel sends at once, and turning it off gives up', async () => {
    const { after, setPort, api, channel, hook, waiting } = await withAlarm(503);
    const put = (body) =>
      api('PUT', `/notifications/channels/${channel.id}`, { name: 'NOC', ...body });
    await after(GROUP_MS, [retrying(1)]);
    await put({ target: (await startWebhook()).target });
    await after(0, [SENT]);

    await put({ target: hook.target });
    await setPort('a', 4, false);
    await after(GROUP_MS, [SENT, retrying(1)]);
    await setPort('a', 5, false);
    await put({ target: hook.target, enabled: false });
    await after(0, [SENT, { state: 'failed', problem: 'The channel was turned off.' }]);
    expect(await waiting()).toEqual([0]);
  });

  test('a mail is tried again after a 4yz reply to its content, and not after a 5yz', async () => {
    const { addChannel, setPort, after } = await start(atmSwitch('a'));
    const smtp = Object.assign(await startSmtp(), { refuseWith: 451 });
    await addChannel(smtp.target);
    await setPort('a', 3, false);
    await after(GROUP_MS, [
      { state: 'pending', problem: expect.stringContaining('451 Not taken') },
    ]);
    smtp.refuseWith = 554;
    await after(5000, [{ state: 'failed', attempts: 2 }]);
  });
});

describe('a test message', () => {
  async function startTester() {
    const console = await start();
    return {
      ...console,
      send: async (body) => (await console.api('POST', '/notifications/test', body)).body,
    };
  }

  test('logs in to the mail server, and says what the server refused', async () => {
    const { send } = await startTester();
    const smtp = await startSmtp();
    const target = {
      ...smtp.target,
      username: 'console',
      to: ['noc@example.net', 'nobody@example.net'],
    };
    expect(await send({ target, secret: 'wrong' })).toMatchObject({
      status: 502,
      detail: expect.stringContaining('535 Bad login'),
    });
    expect(await send({ target, secret: 'right' })).toEqual({
      problem: 'The server refused nobody@example.net.',
    });
    expect(smtp.mails).toMatchObject([
      { to: ['noc@example.net'], body: expect.stringContaining('This is a test') },
    ]);
  });

  test('sends no password where TLS was asked for and is absent or not trusted', async () => {
    const { send } = await startTester();
    const cases = [
      ['starttls', { disabledCommands: ['STARTTLS'] }, /STARTTLS/],
      ['starttls', {}, /certificate/],
      ['tls', { secure: true }, /certificate/],
      ['tls', {}, /TLS/],
    ];
    for (const [security, options, problem] of cases) {
      const smtp = await startSmtp(options);
      const { detail } = await send({
        target: { ...smtp.target, security, username: 'console' },
        secret: 'right',
      });
      expect(detail).toMatch(problem);
      expect(smtp.logins).toEqual([]);
    }
  });

  test('follows no redirect, and does not wait for ever for a mail server’s greeting', async () => {
    const { send, clock } = await startTester();
    const hook = Object.assign(await startWebhook(), { status: 307 });
    expect((await send({ target: hook.target })).detail).toMatch(/307.*not followed/);
    expect(hook.requests.map(({ path }) => path)).toEqual(['/hook']);

    const mute = createTcpServer((socket) => socket.on('error', () => undefined).resume());
    onTestFinished(() => mute.close());
    const target = { ...(await startSmtp()).target, port: await listen(mute) };
    const answer = send({ target });
    await once(mute, 'connection');
    clock.advance(15_000);
    expect((await answer).detail).toMatch(/within 15 s/);
  });

  test('uses a stored URL, which no answer or row shows, and which an edit keeps', async () => {
    const { send, addChannel, api, get, harness } = await startTester();
    const hook = await startWebhook();
    const { origin } = new URL(hook.target.url);
    const { id, target } = await addChannel({
      kind: 'webhook',
      url: `${origin}/t0psecret?k=t0psecret`,
    });
    expect(target.url).toBe(`${origin}/…`);
    const put = async (url) =>
      (
        await api('PUT', `/notifications/channels/${id}`, {
          name: 'Renamed',
          target: { ...target, url },
        })
      ).body;
    const answers = [await put(target.url), await send({ target, channelId: id })];
    expect(hook.requests.map(({ path }) => path)).toEqual(['/t0psecret?k=t0psecret']);

    const refusal = { status: 422, errors: [{ field: 'target.url' }] };
    expect(await put(target.url.replace('127.0.0.1', 'localhost'))).toMatchObject(refusal);
    expect(await put(`${target.url}/more`)).toMatchObject(refusal);
    expect(await send({ target })).toMatchObject(refusal);
    expect((await get('/notifications/channels?q=t0psecret')).total).toBe(0);

    hook.status = 404;
    answers.push(
      await send({ target, channelId: id }),
      await get('/notifications/channels'),
      await get('/audit'),
    );
    const rows = await harness.console.context.db
      .selectFrom('notification_channels')
      .selectAll()
      .execute();
    expect(JSON.stringify([answers, rows])).not.toContain('t0psecret');

    await put(`${origin}/new`);
    await send({ target, channelId: id });
    expect(hook.requests.at(-1).path).toBe('/new');
  });

  test('is edited field by field, and keeps the rest, its URL and its secret', async () => {
    const { send, addChannel, api } = await startTester();
    const [smtp, hook] = [await startSmtp(), await startWebhook()];
    const patch = async ({ id }, edit) =>
      (await api('PATCH', `/notifications/channels/${id}`, edit)).body;

    const target = { ...smtp.target, username: 'console' };
    const mail = await addChannel(target, {
      secret: 'right',
      minSeverity: 'critical',
      enabled: false,
    });
    const to = ['night@example.net'];
    expect(await patch(mail, { target: { kind: 'email', to } })).toEqual({
      ...mail,
      target: { ...target, to },
    });
    expect(await patch(mail, { target: { kind: 'email', host: 'localhost' } })).toMatchObject({
      status: 422,
      errors: [{ field: 'secret' }],
    });
    expect(await patch(mail, { target: hook.target })).toMatchObject({
      status: 422,
      errors: [{ field: 'target.kind' }],
    });

    const webhook = await addChannel(hook.target, { name: 'Hook' });
    expect(await patch(webhook, { name: 'Renamed' })).toEqual({ ...webhook, name: 'Renamed' });
    await send({ target: webhook.target, channelId: webhook.id });
    expect(hook.requests.map(({ path }) => path)).toEqual(['/hook']);
    expect(await patch({ id: 'none' }, {})).toMatchObject({ status: 404 });
  });

  test('uses a stored secret, which is never shown and never goes to another server', async () => {
    const { send, addChannel, api, get, harness } = await startTester();
    const [smtp, other] = [await startSmtp(), await startSmtp()];
    const target = { ...smtp.target, username: 'console' };
    const channel = await addChannel(target, { secret: 'right' });
    const put = async (changed) =>
      (await api('PUT', `/notifications/channels/${channel.id}`, { name: 'NOC', target: changed }))
        .body;
    expect(await put({ ...target, to: ['night@example.net'] })).toMatchObject({ hasSecret: true });
    expect(await send({ target, channelId: channel.id })).toEqual({ problem: null });

    const refusal = { status: 422, errors: [{ field: 'secret' }] };
    for (const change of [
      { port: other.target.port },
      { host: 'localhost' },
      { security: 'starttls' },
    ]) {
      expect(await put({ ...target, ...change })).toMatchObject(refusal);
      expect(await send({ target: { ...target, ...change }, channelId: channel.id })).toMatchObject(
        refusal,
      );
    }
    expect([smtp.logins, other.logins]).toEqual([[['console', 'right']], []]);
    const stored = await harness.console.context.db
      .selectFrom('notification_channels')
      .selectAll()
      .execute();
    expect(JSON.stringify([channel, stored, await get('/notifications/channels')])).not.toContain(
      'right',
    );
  });

  test('is refused for a target that is not a plain URL or address', async () => {
    const { send } = await startTester();
    const [hook, smtp] = [await startWebhook(), await startSmtp()];
    const cases = [
      [{ ...hook.target, url: hook.target.url.replace('http', 'ftp') }, 'target.url'],
      [{ ...hook.target, url: hook.target.url.replace('//', '//me:pass@') }, 'target.url'],
      [{ ...smtp.target, to: ['a@example.net\r\nBcc: b@example.net'] }, 'target.to.0'],
      [{ ...smtp.target, username: 'console' }, 'secret'],
    ];
    for (const [target, field] of cases) {
      expect(await send({ target })).toMatchObject({ status: 422, errors: [{ field }] });
    }
  });
});
