/** Runs searches. This is the one place that sends a device's credentials to another address. */
import type { DiscoverySearch, SnmpSettings } from '@atm-console/contract';
import { createClient, SnmpError, type SnmpClient, type Target } from '@atm-console/snmp';
import { randomUUID } from 'node:crypto';
import { openSettings, requireDevice, targetOf, type DeviceRow } from '../../devices/registry';
import { loadTopology } from '../../network/topology';
import type { Context } from '../../platform/context';
import { crawl, MOST_NEIGHBOURS, type Visit } from './crawl';
import { isAllowed } from './ranges';
import { beginSearch, endSearch, isRunning, lastSearch, storeSighting } from './repository';
import { readNeighbourhood, type Neighbourhood } from './neighbourhood';

/** However patient the first device's settings are, a silent address holds a search up briefly. */
const MOST_TIMEOUT_MS = 5000;
const MOST_RETRIES = 2;

const STOPPED = 'The console was stopped.';

interface Searches {
  start(deviceId: string, startedBy: string): Promise<DiscoverySearch>;
  /** Ends the search whose process has died. */
  recover(): Promise<void>;
  close(): Promise<void>;
}

/** Old agents speak only SNMPv1, so a community is tried with both. SNMPv3 never falls back. */
const versionsOf = (snmp: SnmpSettings): SnmpSettings[] =>
  snmp.version === '3' ? [snmp] : (['2c', '1'] as const).map((version) => ({ ...snmp, version }));

export function createSearches(context: Context): Searches {
  const { db, jobs, secrets, log } = context;
  const clients = new Set<SnmpClient>();
  const running = new Map<string, Promise<void>>();
  let closed = false;

  async function ask(target: Target): Promise<Neighbourhood | SnmpError> {
    if (closed) return new SnmpError('network', 'The console is stopping.');
    const timeoutMs = Math.min(target.timeoutMs, MOST_TIMEOUT_MS);
    const client = createClient({
      ...target,
      timeoutMs,
      retries: Math.min(target.retries, MOST_RETRIES),
    });
    clients.add(client);
    try {
      return await readNeighbourhood(client);
    } finally {
      clients.delete(client);
      client.close();
    }
  }

  const askManaged = (device: DeviceRow) =>
    ask(targetOf({ ...device, snmp: openSettings(secrets, device) }));

  /** The ranges are read afresh for each address, so that removing one takes effect at once. */
  async function visit(host: string, seed: DeviceRow): Promise<Visit> {
    if (!(await isAllowed(db, host))) return { status: 'out-of-range' };
    const managed = await db
      .selectFrom('devices')
      .selectAll()
      .where('host', '=', host)
      .executeTakeFirst();
    if (managed) {
      // It is read with its own credentials, so whether the seed's would do is not known.
      const answer = await askManaged(managed);
      const outcome =
        answer instanceof SnmpError ? { problem: answer.message } : { neighbourhood: answer };
      return { status: 'not-asked', ...outcome };
    }
    let problem: string | undefined;
    for (const snmp of versionsOf(openSettings(secrets, seed))) {
      const answer = await ask(targetOf({ host, port: seed.port, snmp }));
      if (!(answer instanceof SnmpError))
        return { status: 'new', version: snmp.version, neighbourhood: answer };
      problem = answer.message;
    }
    return { status: 'silent', problem };
  }

  /** Resolves to why the search is incomplete, if it is. */
  async function search(id: string, seed: DeviceRow): Promise<string | null> {
    const first = await askManaged(seed);
    if (first instanceof SnmpError) return `${seed.name} could not be read. ${first.message}`;
    const hosts = await hostsByNode(context);
    let position = 0;
    const whole = await crawl(
      { ...seed, neighbourhood: first },
      {
        visit: (host) => visit(host, seed),
        hostOf: (pnniNodeId) => hosts.get(pnniNodeId),
        record: (sighting) => storeSighting(context, id, position++, sighting),
        isWanted: () => isRunning(context, id),
      },
    );
    if (!whole) return `It stopped at ${MOST_NEIGHBOURS} neighbours. Search again from further on.`;
    return first.problem && `${seed.name}: ${first.problem}`;
  }

  async function run(id: string, seed: DeviceRow): Promise<void> {
    const problem = await search(id, seed).catch((error: unknown) => {
      log.error({ err: error }, 'A discovery search failed');
      return 'It failed. The server’s log has the cause.';
    });
    await endSearch(context, id, problem).catch((error: unknown) =>
      log.error({ err: error }, 'A discovery search could not be ended'),
    );
  }

  return {
    async start(deviceId, startedBy) {
      const seed = await requireDevice(db, deviceId);
      const id = randomUUID();
      const startedAt = await new Promise<string>((begun, failed) => {
        // Its lock is held for as long as it runs, which tells other processes that it does.
        const work = jobs.lock.hold([id], async () => {
          begun(await beginSearch(context, id, deviceId, startedBy));
          await run(id, seed);
        });
        running.set(
          id,
          work.catch(failed).finally(() => running.delete(id)),
        );
      });
      return {
        deviceId,
        deviceName: seed.name,
        startedBy,
        startedAt,
        state: 'running',
        problem: null,
      };
    },

    async recover() {
      const last = await lastSearch(context);
      if (last?.state !== 'running') return;
      await jobs.lock.holdIfFree(last.id, async () => {
        await endSearch(context, last.id, STOPPED);
      });
    },

    async close() {
      try {
        for (const id of running.keys()) await endSearch(context, id, STOPPED);
      } finally {
        closed = true;
        for (const client of clients) client.close();
        await Promise.all(running.values());
      }
    },
  };
}

/** The management address of each PNNI node that is managed, or that some device's ILMI names. */
async function hostsByNode({ db }: Context): Promise<Map<string | null, string | undefined>> {
  const { nodes } = await loadTopology(db);
  const devices = await db.selectFrom('devices').select(['id', 'host']).execute();
  const hosts = new Map<string | null, string>(devices.map(({ id, host }) => [id, host]));
  return new Map(
    nodes.map((node) => [
      node.pnniNodeId,
      hosts.get(node.deviceId) ?? node.managementAddress ?? undefined,
    ]),
  );
}
