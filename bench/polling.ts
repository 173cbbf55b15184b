import { atmSwitch, startLab } from '@atm-console/lab';
import { catalogue } from '@atm-console/mib/builtin';
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { seconds, startServer, type Figure } from './support';

const VCLS = 4000;
const REPLY_DELAY_MS = 20;
const WORK = 'Every table of a switch with 4,000 VCLs, at 20 ms a reply';

export async function benchPolling(): Promise<Figure[]> {
  const lab = await startLab({ devices: [atmSwitch('large', { vcls: VCLS })], trunks: [] });
  const server = await startServer('--status-interval', '3600');
  try {
    const device = lab.device('large');
    const id = await server.add(device);
    device.quirks.replyDelayMs = REPLY_DELAY_MS;

    const ours = await seconds(() => server.api('POST', `/devices/${id}/poll`));
    const table = await server.api<{ total: number; complete: boolean }>(
      'GET',
      `/devices/${id}/tables/atmVclTable`,
    );
    if (!table.complete || table.total !== VCLS) throw new Error('The poll was incomplete.');

    const walk = [
      '-v2c',
      '-c',
      'public',
      '-On',
      '-Cr100',
      `${device.host}:${device.port}`,
      catalogue.oid('internet'),
    ];
    const peer = await seconds(() =>
      promisify(execFile)('snmpbulkwalk', walk, { maxBuffer: 2 ** 28 }),
    );
    return [
      { work: `${WORK}, polled and stored`, value: ours, unit: 's' },
      { work: `${WORK}, by snmpbulkwalk -Cr100`, value: peer, unit: 's' },
    ];
  } finally {
    await Promise.all([server.stop(), lab.close()]);
  }
}
