/** `npm run record-release` keeps this version's store and API, for later versions to be tested against. */
import { demoNetwork, manualClock } from '@atm-console/lab';
import { mkdir, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { brotliCompressSync } from 'node:zlib';
import { backup } from '../cli/backup';
import { KEY_FILE } from '../platform/store/secrets';
import { STORE_FILE } from '../platform/store/sqlite';
import { VERSION } from '../platform/version';
import { startHarness, type Harness } from './harness';

const LISTS = [
  ...['/users', '/tokens', '/audit', '/devices', '/connections', '/changes', '/drift', '/topology'],
  ...['/alarms', '/maintenance-windows', '/traps', '/traffic-templates', '/notifications/channels'],
  ...['/idsl/lines', '/imports'],
];

/** Leaves something in every table that people fill, beside all that polling does. */
async function populate({ api, lab, ...harness }: Harness, now: number): Promise<void> {
  async function post(path: string, body?: object): Promise<void> {
    const { status, body: answer } = await api('POST', path, body);
    if (status >= 300) throw new Error(`POST ${path}: ${JSON.stringify(answer)}`);
  }
  const end = (name: string, ifIndex: number) => ({
    deviceId: harness.deviceId(name),
    ifIndex,
    vpi: 7,
    vci: 700,
  });
  const circuit = { level: 'vc', customer: 'County roads', traffic: { category: 'cbr', pcr: 171 } };
  const [startsAt, endsAt] = [now, now + 3_600_000].map((time) => new Date(time).toISOString());

  await post('/users', {
    username: 'night',
    password: 'a password for a fixture',
    role: 'operator',
  });
  await post('/tokens', { name: 'Monitoring', role: 'viewer' });
  await post('/connections?reason=Order', {
    ...circuit,
    kind: 'pvc',
    name: 'Depot',
    from: end('duluth-core', 5),
    to: end('cloquet-core', 4),
  });
  await post('/connections', {
    ...circuit,
    kind: 'soft-pvc',
    name: 'Yard',
    from: end('duluth-core', 6),
    to: end('cloquet-core', 5),
  });
  await post('/maintenance-windows', {
    name: 'Card swap',
    startsAt,
    endsAt,
    targets: [{ deviceId: harness.deviceId('ely-edge') }],
  });
  await post('/notifications/channels', {
    name: 'NOC',
    enabled: false,
    target: { kind: 'webhook', url: 'http://127.0.0.1:9/' },
  });

  lab.device('duluth-core').setPortUp(10, false);
  await harness.poll();
  const { items } = (await api('GET', '/alarms?limit=2')).body as { items: { id: string }[] };
  await post('/alarms/acknowledge', { ids: items.map(({ id }) => id), comment: 'On our way.' });
}

const clock = manualClock();
const harness = await startHarness({ network: demoNetwork(), clock });
const scratch = await mkdtemp(join(tmpdir(), 'atm-console-release-'));
try {
  await populate(harness, clock.now());
  await harness.restart();
  const answers: Record<string, unknown> = {};
  for (const path of LISTS) answers[path] = (await harness.api('GET', path)).body;
  const folder = join(scratch, 'backup');
  await backup(folder, { ...harness.console.context.settings, key: true });

  const key = await readFile(join(folder, KEY_FILE), 'utf8');
  const files = {
    [STORE_FILE]: await readFile(join(folder, STORE_FILE)),
    'answers.json': JSON.stringify({ takenAt: clock.now(), key, answers }),
    'openapi.json': JSON.stringify((await harness.api('GET', '/openapi.json')).body),
  };
  const release = fileURLToPath(new URL(`../../releases/${VERSION}`, import.meta.url));
  await mkdir(release, { recursive: true });
  for (const [name, content] of Object.entries(files)) {
    await writeFile(join(release, `${name}.br`), brotliCompressSync(content));
  }
} finally {
  await harness.close();
  await rm(scratch, { recursive: true });
}
