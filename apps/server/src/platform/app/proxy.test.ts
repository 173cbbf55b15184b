import { expect, onTestFinished, test } from 'vitest';
import { startBareApp } from '../../testing/bare-app';

const [PROXY, OUTSIDER, KIM, LEE] = ['192.0.2.7', '192.0.2.66', '203.0.113.1', '203.0.113.2'];

async function start(trustProxy) {
  const { app, api, firstLogin, close } = await startBareApp(undefined, { trustProxy });
  onTestFinished(close);
  async function logIn(remoteAddress, forwardedFor, password = firstLogin.password) {
    const headers = forwardedFor && { 'x-forwarded-for': forwardedFor };
    const payload = { username: 'admin', password };
    const request = { method: 'POST', url: '/api/v1/session', remoteAddress, headers, payload };
    return (await app.inject(request)).statusCode;
  }
  const logged = async () =>
    (await api('GET', '/audit')).body.items.map(({ address }) => address).reverse();
  return { logIn, logged };
}

test('X-Forwarded-For is ignored unless a proxy is named', async () => {
  const { logIn, logged } = await start(undefined);
  await logIn(PROXY, KIM);
  expect(await logged()).toEqual([PROXY]);
});

test('the audit log has the nearest address that is no named proxy', async () => {
  const { logIn, logged } = await start(`${PROXY}, 198.51.100.0/24`);
  const cases = [
    { from: PROXY, header: KIM, expected: KIM },
    { from: PROXY, header: undefined, expected: PROXY },
    { from: OUTSIDER, header: KIM, expected: OUTSIDER },
    // A proxy adds to whatever the browser sent.
    { from: PROXY, header: `${LEE}, ${KIM}`, expected: KIM },
    { from: PROXY, header: `${KIM}, 198.51.100.9`, expected: KIM },
    // As a socket that listens on :: reports it.
    { from: `::ffff:${PROXY}`, header: KIM, expected: KIM },
  ];
  for (const { from, header } of cases) await logIn(from, header);
  expect(await logged()).toEqual(cases.map(({ expected }) => expected));
});

test('wrong passwords block one user behind a proxy, whatever they add to the header', async () => {
  const { logIn } = await start(PROXY);
  for (let n = 0; n < 10; n++) await logIn(PROXY, `10.0.0.${n}, ${KIM}`, 'wrong');
  expect([await logIn(PROXY, KIM), await logIn(PROXY, LEE)]).toEqual([429, 200]);
});
