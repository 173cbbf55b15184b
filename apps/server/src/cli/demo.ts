import { demoNetwork, LAB_RANGE, startLab, type LabDevice } from '@atm-console/lab';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startConsole, type RunningConsole } from '../console';
import { allowRange, listRanges } from '../discovery/ranges';
import { faultRoutes, faultsOf } from './demo-faults';
import { nameConnections } from './demo-names';
import { settingsOf, type ServerOptions } from './options';
import { announce, createLog, stopSignal } from './serve';

/** The lab sends traps only on IPv4 loopback, so that is where the demo listens for them. */
const TRAP_HOST = '127.0.0.1';

export async function demo(options: ServerOptions): Promise<void> {
  const stopped = stopSignal();
  const cleanUps: (() => Promise<void>)[] = [];
  try {
    const dataDir = options.dataDir ?? (await mkdtemp(join(tmpdir(), 'atm-console-demo-')));
    if (!options.dataDir) cleanUps.unshift(() => rm(dataDir, { recursive: true, force: true }));
    const settings = settingsOf({ ...options, trapHost: options.trapHost ?? TRAP_HOST }, dataDir);

    const network = demoNetwork();
    const lab = await startLab(network);
    cleanUps.unshift(() => lab.close());
    const faults = faultsOf(lab.scenarios, network.scenarios);
    const running = await startConsole(settings, {
      log: createLog(options),
      extraRoutes: (route) => faultRoutes(route, faults),
    });
    cleanUps.unshift(() => running.close());

    if (running.trapPort) lab.sendTrapsTo({ host: TRAP_HOST, port: running.trapPort });
    const managed = lab.devices.filter(({ name }) => !network.unmanaged.includes(name));
    const added = await addDevices(running, managed);
    for (const id of added) await nameConnections(running.context, id, network.records);
    if ((await listRanges(running.context.db)).length === 0) {
      await allowRange(running.context, { cidr: LAB_RANGE, note: 'The lab', createdBy: 'demo' });
    }
    announce(running);
    await stopped;
  } finally {
    for (const cleanUp of cleanUps) await cleanUp();
  }
}

/**
 * Returns the ids of the devices that are new. A store that is used again has them already, at the
 * ports that the lab had then.
 */
async function addDevices(
  { context, services }: RunningConsole,
  devices: readonly LabDevice[],
): Promise<string[]> {
  const known = await context.db.selectFrom('devices').select(['id', 'name']).execute();
  const added = await Promise.all(
    devices.map(async ({ name, host, port, snmp }) => {
      const earlier = known.find((device) => device.name === name);
      const { id } = await (earlier
        ? services.devices.edit(earlier.id, { host, port, snmp })
        : services.devices.add({ name, host, port, snmp }));
      await services.poller.catchUp(id);
      return earlier ? [] : [id];
    }),
  );
  return added.flat();
}
