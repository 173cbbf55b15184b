import type { Connection, Import } from '@atm-console/contract';
import { atmSwitch, startLab } from '@atm-console/lab';
import { setTimeout as pause } from 'node:timers/promises';
import { cost, startServer, type Figure, type Server } from './support';

const SMALL = 200;
const LARGE = 20_000;
const CHANGES = 100;
const NAMED = 5000;
const KINDS = ['cross-connect', 'rename', 'delete'] as const;

/** Polls are put off, so that the CPU time is the changes' alone. */
async function withSwitch<T>(vcls: number, work: (server: Server, id: string) => Promise<T>) {
  const lab = await startLab({ devices: [atmSwitch('switch', { vcls })] });
  const server = await startServer('--status-interval', '3600', '--full-interval', '3600');
  try {
    return await work(server, await server.add(lab.device('switch')));
  } finally {
    await Promise.all([server.stop(), lab.close()]);
  }
}

/** Milliseconds of the server's CPU for one change of each kind. */
async function costOfChanges(server: Server, deviceId: string) {
  const make = (vci: number) =>
    server.api<Connection>('POST', '/connections', {
      kind: 'cross-connect',
      level: 'vc',
      from: { deviceId, ifIndex: 1, vpi: 1, vci },
      to: { deviceId, ifIndex: 2, vpi: 1, vci },
      traffic: { category: 'cbr', pcr: 100 },
    });
  // The kinds take turns, since a pause in the SETs would start the status poll that follows them.
  async function round() {
    const ms = { 'cross-connect': 0, rename: 0, delete: 0 };
    async function measure(kind: keyof typeof ms, change: () => Promise<unknown>) {
      ms[kind] += (1000 * (await cost(server.pid, change)).cpuSeconds) / CHANGES;
    }
    for (let n = 0; n < CHANGES; n++) {
      let path = '';
      await measure(
        'cross-connect',
        async () => (path = `/connections/${(await make(100 + n)).id}`),
      );
      await measure('rename', () => server.api('PATCH', path, { name: `Depot ${n}` }));
      await measure('delete', () => server.api('DELETE', path));
    }
    return ms;
  }

  // This one stays, so that no delete is the last use of the descriptor.
  await make(99);
  // A server that has made changes before has compiled its code, as one in service has.
  await round();
  return round();
}

async function nameByImport(server: Server, deviceId: string) {
  const lines = ['Name,Kind,From device,From port,From VPI/VCI,To port,To VPI/VCI,Category,PCR'];
  for (let offset = 0; offset < NAMED; offset += 1000) {
    const path = `/connections?deviceId=${deviceId}&sort=from&limit=1000&offset=${offset}`;
    const { items } = await server.api<{ items: Connection[] }>('GET', path);
    for (const { kind, from, to, traffic } of items) {
      const ends = [from, to].map((end) => `${end?.portName},${end?.vpi}/${end?.vci}`);
      lines.push([`Depot ${lines.length}`, kind, 'switch', ...ends, 'UBR', traffic?.pcr].join());
    }
  }
  const took = await cost(server.pid, async () => {
    const file = new Blob([lines.join('\n')], { type: 'text/csv' });
    const { id } = await server.api<Import>('POST', '/imports?kind=connections', file);
    await server.api('POST', `/imports/${id}/run`, {});
    while ((await server.api<Import>('GET', `/imports/${id}`)).state === 'running')
      await pause(250);
  });
  const { total } = await server.api<{ total: number }>('GET', '/connections?q=depot');
  if (total !== NAMED) throw new Error(`Only ${total} circuits were named.`);
  return took;
}

export async function benchChanges(): Promise<Figure[]> {
  const small = await withSwitch(SMALL, costOfChanges);
  const large = await withSwitch(LARGE, costOfChanges);
  return KINDS.flatMap((kind) => [
    { work: `CPU for one ${kind} at 200 VCLs`, value: small[kind], unit: 'ms' },
    { work: 'The same at 20,000', value: large[kind], unit: 'ms', atMost: 1.5 * small[kind] },
  ]);
}

export async function benchNaming(): Promise<Figure[]> {
  const { seconds, cpuSeconds } = await withSwitch(LARGE, nameByImport);
  return [
    { work: 'Naming 5,000 circuits among 20,000 VCLs by import', value: seconds, unit: 's' },
    { work: 'Its CPU', value: cpuSeconds, unit: 's' },
  ];
}
