import { demoNetwork, LAB_RANGE, startLab, type Lab } from '@atm-console/lab';
import { existsSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startConsole, type RunningConsole } from '../console';
import { openStore } from '../platform/store';
import { allowRange, listRanges } from '../tools/discovery';
import { faultRoutes, faultsOf } from './demo-faults';
import { nameConnections } from './demo-names';
import { earlierAgents, moveAgents } from './demo-store';
import { settingsOf, type ServerOptions } from './options';
import { announce, createLog, stopSignal } from './serve';

/** The lab sends traps only on IPv4 loopback, so that is where the demo listens for them. */
const TRAP_HOST = '127.0.0.1';
const LAB_FOLDER = 'lab';

export async function demo(options: ServerOptions): Promise<void> {
  const stopped = stopSignal();
  const cleanUps: (() => Promise<void>)[] = [];
  try {
    const dataDir = options.dataDir ?? (await mkdtemp(join(tmpdir(), 'atm-console-demo-')));
    if (!options.dataDir) cleanUps.unshift(() => rm(dataDir, { recursive: true, force: true }));
    const settings = settingsOf({ ...options, trapHost: options.trapHost ?? TRAP_HOST }, dataDir);

    const network = demoNetwork();
    const earlier = await earlierAgents(settings, network);
    if (options.databaseUrl && !options.dataDir) {
      throw new Error(
        'The demo keeps its key and its simulated network in a folder. ' +
          'Give it a --data-dir too, or leave out --database-url and ATM_CONSOLE_DATABASE_URL.',
      );
    }
    const folder = options.dataDir && join(settings.dataDir, LAB_FOLDER);
    // Opening the store keeps a second demo away from the first one's lab.
    const { db } = await openStore(settings);
    let lab: Lab;
    try {
      const wasKept = !!folder && existsSync(folder);
      lab = await startLab(network, { keepIn: folder, port: earlier[0]?.port });
      cleanUps.unshift(() => lab.close());
      // Otherwise their uptimes would be a little shorter than the console last saw.
      if (earlier.length > 0 && !wasKept) for (const device of lab.devices) device.reboot();
      await moveAgents(db, earlier, lab.devices);
    } finally {
      await db.destroy();
    }

    const faults = faultsOf(lab.scenarios, network.scenarios);
    const running = await startConsole(settings, {
      log: createLog(options),
      extraRoutes: (route) => faultRoutes(route, faults),
    });
    cleanUps.unshift(() => running.close());
    if (running.trapPort) lab.sendTrapsTo({ host: TRAP_HOST, port: running.trapPort });
    await introduce(running, lab, network);
    announce(running);
    await stopped;
  } finally {
    for (const cleanUp of cleanUps) await cleanUp();
  }
}

/** Adds and names each device once, so that what the user then renames or removes stays so. */
async function introduce(
  { context, services }: RunningConsole,
  lab: Lab,
  { unmanaged, records }: ReturnType<typeof demoNetwork>,
): Promise<void> {
  const { db } = context;
  const agents = await db.selectFrom('demo_agents').selectAll().execute();
  const known = await db.selectFrom('devices').select(['id', 'host', 'port']).execute();
  const present = await Promise.all(
    agents.map(async ({ name, host, port, introduced }) => {
      const isNew = !introduced && !unmanaged.includes(name);
      const device =
        known.find((one) => one.host === host && one.port === port) ??
        (isNew && (await services.devices.add({ name, host, port, snmp: lab.device(name).snmp })));
      if (device) await services.poller.catchUp(device.id);
      return device && isNew ? [[name, device.id] as const] : [];
    }),
  );
  const added = new Map(present.flat());
  if (added.size > 0 && (await listRanges(db)).length === 0)
    await allowRange(context, { cidr: LAB_RANGE, note: 'The lab', createdBy: 'demo' });
  for (const { name } of lab.devices) {
    const id = added.get(name);
    if (!id) continue;
    await nameConnections(context, id, records);
    await db.updateTable('demo_agents').set({ introduced: 1 }).where('name', '=', name).execute();
  }
}
