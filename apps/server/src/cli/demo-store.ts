/** Keeps the demo out of any store but its own, and that store in step with where the lab listens. */
import type { LabDevice, NetworkSpec } from '@atm-console/lab';
import { findStore, fromJson, type Db, type StoreLocation } from '../platform/store';
import type { DemoAgentRow } from './demo-schema';

/** The agents as an earlier demo left them. Throws if the store is not the demo's. It writes nothing. */
export async function earlierAgents(
  location: StoreLocation,
  network: NetworkSpec,
): Promise<DemoAgentRow[]> {
  const store = await findStore(location);
  if (!store) return [];
  const agents = await agentsIn(store.db, network).finally(() => store.db.destroy());
  if (agents) return agents;
  const [place, flag, variable] = location.databaseUrl
    ? ['The database', '--database-url', 'ATM_CONSOLE_DATABASE_URL']
    : [location.dataDir, '--data-dir', 'ATM_CONSOLE_DATA_DIR'];
  throw new Error(
    `${place} has a store that is not the demo’s, and is left untouched. ` +
      `Give the demo an empty ${flag}, or leave out both that and ${variable}.`,
  );
}

async function agentsIn(db: Db, network: NetworkSpec): Promise<DemoAgentRow[] | undefined> {
  const tables = new Set((await db.introspection.getTables()).map(({ name }) => name));
  if (!tables.has('users')) return [];
  const agents = tables.has('demo_agents')
    ? await db.selectFrom('demo_agents').selectAll().execute()
    : [];
  if (agents.length > 0) return agents;
  const wasUsed = await db.selectFrom('users').select('id').limit(1).executeTakeFirst();
  return wasUsed ? agentsOfFirstRelease(db, network) : [];
}

/** The demo of release 0.1.0 left no mark but its range, and left that in real stores too. */
async function agentsOfFirstRelease(db: Db, { devices: specs }: NetworkSpec) {
  const ranges = await db.selectFrom('discovery_ranges').select(['note', 'created_by']).execute();
  if (!ranges.some(({ note, created_by }) => note === 'The lab' && created_by === 'demo')) return;
  const agents: DemoAgentRow[] = [];
  const devices = db.selectFrom('devices').select(['name', 'host', 'port', 'system']);
  for (const { name, host, port, system } of await devices.execute()) {
    const spec =
      specs.find((one) => one.name === (fromJson(system).sysName ?? name)) ??
      specs.find((one) => one.name === name);
    if (!spec || !/^127\.(1\.0\.\d+|0\.0\.1)$/.test(host)) return;
    agents.push({ name: spec.name, host, port, introduced: 1 });
  }
  return agents;
}

/** Notes where the agents listen now, and moves each device that was at an agent's earlier address. */
export function moveAgents(db: Db, earlier: readonly DemoAgentRow[], now: readonly LabDevice[]) {
  return db.transaction().execute(async (trx) => {
    const devices = await trx.selectFrom('devices').select(['id', 'host', 'port']).execute();
    await trx.deleteFrom('demo_agents').execute();
    for (const { name, host, port } of now) {
      const before = earlier.filter((agent) => agent.name === name);
      const introduced = before[0]?.introduced ?? 0;
      await trx.insertInto('demo_agents').values({ name, host, port, introduced }).execute();
      for (const { id, ...at } of devices) {
        if (before.some((agent) => agent.host === at.host && agent.port === at.port))
          await trx.updateTable('devices').set({ host, port }).where('id', '=', id).execute();
      }
    }
  });
}
