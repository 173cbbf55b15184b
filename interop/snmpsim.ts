import { chmod, copyFile, mkdir, mkdtemp, readdir, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { corpusPath } from './corpus';
import { freeUdpPort, startDaemon } from './snmp-daemon';

/** Serves the corpus's recordings on 127.0.0.1. The community is a file's name without `.snmprec`. */
export async function startSnmpsim(): Promise<{ port: number; stop(): Promise<void> }> {
  const recordings = corpusPath('recordings');
  const folder = await mkdtemp(join(tmpdir(), 'snmpsim-'));
  const [data, cache] = [join(folder, 'data'), join(folder, 'cache')];
  await Promise.all([mkdir(data), mkdir(cache)]);
  // snmpsim will not stay root, and the user that it becomes may have no way into the corpus.
  await Promise.all([chmod(folder, 0o755), chmod(cache, 0o777)]);
  for (const name of await readdir(recordings)) {
    if (name.endsWith('.snmprec')) await copyFile(join(recordings, name), join(data, name));
  }

  const port = await freeUdpPort();
  const args = [
    `--data-dir=${data}`,
    `--cache-dir=${cache}`,
    `--agent-udpv4-endpoint=127.0.0.1:${port}`,
    ...(process.getuid?.() === 0 ? ['--process-user=nobody', '--process-group=nogroup'] : []),
  ];
  const stopDaemon = await startDaemon('snmpsimd', args, /Listening at/);
  return {
    port,
    async stop() {
      await stopDaemon();
      await rm(folder, { recursive: true });
    },
  };
}
