import { demoNetwork, startLab } from '@atm-console/lab';
import { MAX_RECORDING_BYTES, readRecording, startReplay } from '@atm-console/lab/replay';
import { createReadStream } from 'node:fs';
import { basename } from 'node:path';
import { buffer } from 'node:stream/consumers';
import type { LabOptions } from './options';
import { stopSignal } from './serve';

const LOOPBACK = '127.0.0.1';

/** Serves SNMP agents for a console that runs by itself, until it is told to stop. */
export async function lab(options: LabOptions): Promise<void> {
  const running = await (options.replay ? replay(options.replay, options) : simulate(options));
  const stopped = stopSignal();
  console.log(`${running.announcement}\n\nPress Ctrl-C to stop.`);
  await stopped;
  await running.close();
}

async function simulate({ trapPort }: LabOptions) {
  const network = await startLab(demoNetwork());
  if (trapPort) network.sendTrapsTo({ host: LOOPBACK, port: trapPort });
  const rows = network.devices.map(({ name, host, port, snmp }) =>
    [name, host, port, snmp.version, snmp.community, snmp.writeCommunity].join(),
  );
  const traps = trapPort ? `Traps go to UDP port ${trapPort}.` : 'They send no traps.';
  const announcement = [
    `The lab is running with ${rows.length} devices. ${traps}`,
    'To add them to a console on this machine, save these lines and import them under Devices:',
    '',
    'Name,Host,Port,SNMP version,Community,Write community',
    ...rows,
  ].join('\n');
  return { announcement, close: () => network.close() };
}

async function replay(file: string, { agentHost, agentPort, community }: LabOptions) {
  const recording = readRecording(file, await readBounded(file));
  for (const notice of recording.notices) console.error(`atm-console: ${file}, ${notice}.`);

  const agent = await startReplay(recording, { host: agentHost, port: agentPort, community }).catch(
    (cause: NodeJS.ErrnoException) => {
      const where = `UDP port ${agentPort} of ${agentHost} (${cause.code})`;
      throw new Error(`Cannot listen on ${where}. Check --agent-port and --agent-host.`, { cause });
    },
  );
  const announcement = [
    `Replaying ${recording.entries.length} values from ${basename(file)}, read-only.`,
    'To see them, add a device to a console under Devices:',
    '',
    `  Host:         ${agent.host}`,
    `  Port:         ${agent.port}`,
    '  SNMP version: 2c',
    `  Community:    ${community}`,
  ].join('\n');
  return { announcement, close: () => agent.close() };
}

/** Stops reading at the limit, since a pipe does not say how long it is. */
async function readBounded(file: string): Promise<Buffer> {
  const bytes = await buffer(createReadStream(file, { end: MAX_RECORDING_BYTES })).catch(
    (cause: NodeJS.ErrnoException) => {
      throw new Error(`Cannot read ${file} (${cause.code}).`, { cause });
    },
  );
  if (bytes.length <= MAX_RECORDING_BYTES) return bytes;
  throw new Error(`${file} is above the limit of ${MAX_RECORDING_BYTES / 2 ** 20} MB.`);
}
