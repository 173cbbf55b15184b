import type { Connection, Trace } from '@atm-console/contract';
import { atmSwitch, startLab, trunk, type CircuitSpec } from '@atm-console/lab';
import { percentile, seconds, startServer, type Figure } from './support';

const SWITCHES = 10;
const VCLS_PER_SWITCH = 10_000;
const TRACES = 100;

/** Each enters by port 1 and leaves by port 2, so that it runs the whole length of the row. */
const circuits = Array.from({ length: VCLS_PER_SWITCH / 2 }, (_, at): CircuitSpec => {
  const link = { vpi: 1 + Math.floor(at / 1000), vci: 32 + (at % 1000) };
  const traffic = { category: 'ubr', pcr: 1000 } as const;
  return {
    kind: 'cross-connect',
    from: { ifIndex: 1, ...link },
    to: [{ ifIndex: 2, ...link }],
    traffic,
  };
});

export async function benchTrace(): Promise<Figure[]> {
  const roomy = { maxVccs: VCLS_PER_SWITCH };
  const devices = Array.from({ length: SWITCHES }, (_, at) =>
    atmSwitch(`s${at}`, { circuits, linkCounters: false, ports: { 1: roomy, 2: roomy } }),
  );
  const trunks = devices.slice(1).map(({ name }, at) => trunk(`s${at}`, 2, name, 1));
  const lab = await startLab({ devices, trunks });
  const server = await startServer('--status-interval', '3600');
  try {
    for (const device of lab.devices) await server.add(device);
    const { items } = await server.api<{ items: Connection[] }>(
      'GET',
      `/connections?limit=${TRACES}`,
    );

    const times: number[] = [];
    for (const { id } of items) {
      const took = await seconds(async () => {
        const { paths } = await server.api<Trace>('GET', `/trace?connectionId=${id}`);
        if (paths[0]?.steps.length !== 2 * SWITCHES - 1)
          throw new Error('The trace was cut short.');
      });
      times.push(1000 * took);
    }
    const work = 'A trace over 10 switches among 100,000 VCLs, p95';
    return [{ work, value: percentile(times, 0.95), unit: 'ms', atMost: 100 }];
  } finally {
    await Promise.all([server.stop(), lab.close()]);
  }
}
