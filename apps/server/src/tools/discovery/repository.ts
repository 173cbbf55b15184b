import { FINDING_STATUSES, type DiscoverySearch, type Finding } from '@atm-console/contract';
import { randomUUID } from 'node:crypto';
import { ageOf, isoTime } from '../../platform/clock';
import type { Context } from '../../platform/context';
import { fromJson, toJson, type Db } from '../../platform/store';
import type { Sighting } from './schema';

const TIME_LIMIT_MINUTES = 10;
const NOT_FOLLOWED = 'It is in no allowed range, so the search did not go past it.';

/** Held while a search replaces the last one or stores a finding, and while a finding is added. */
export const LOCK = ['discovery'];

/** Resolves to the time at which it began. */
export async function beginSearch(
  { db, clock, jobs, events }: Context,
  id: string,
  deviceId: string,
  startedBy: string,
): Promise<string> {
  const startedAt = isoTime(clock.now());
  const row = { id, device_id: deviceId, started_by: startedBy, started_at: startedAt };
  await jobs.lock.hold(LOCK, () =>
    db.transaction().execute(async (trx) => {
      await trx.deleteFrom('discovery_searches').execute();
      await trx
        .insertInto('discovery_searches')
        .values({ ...row, state: 'running', problem: toJson(null) })
        .execute();
    }),
  );
  events.publish({ topic: 'discovery' });
  return startedAt;
}

/** A search that is past its time limit counts as ended, which makes it stop. */
export async function lastSearch({
  db,
  clock,
}: Context): Promise<(DiscoverySearch & { id: string }) | null> {
  const row = await db
    .selectFrom('discovery_searches as search')
    .innerJoin('devices', 'devices.id', 'search.device_id')
    .select([
      'search.id',
      'search.state',
      'search.problem',
      'devices.id as deviceId',
      'devices.name as deviceName',
    ])
    .select(['search.started_by as startedBy', 'search.started_at as startedAt'])
    .executeTakeFirst();
  if (!row) return null;
  const overdue = ageOf(Date.parse(row.startedAt), clock.now()) > TIME_LIMIT_MINUTES * 60_000;
  if (row.state !== 'running' || !overdue) return { ...row, problem: fromJson(row.problem) };
  return {
    ...row,
    state: 'incomplete',
    problem: `It did not end within ${TIME_LIMIT_MINUTES} minutes.`,
  };
}

export async function isRunning(context: Context, id: string): Promise<boolean> {
  const search = await lastSearch(context);
  return search?.id === id && search.state === 'running';
}

/** With a problem, the search is incomplete. False if it had ended already. */
export async function endSearch(
  context: Context,
  id: string,
  problem: string | null,
): Promise<boolean> {
  if (!(await isRunning(context, id))) return false;
  await context.db
    .updateTable('discovery_searches')
    .set({ state: problem ? 'incomplete' : 'finished', problem: toJson(problem) })
    .where('id', '=', id)
    .where('state', '=', 'running')
    .execute();
  context.events.publish({ topic: 'discovery' });
  return true;
}

export function storeSighting(
  context: Context,
  searchId: string,
  position: number,
  sighting: Sighting,
) {
  return context.jobs.lock.hold(LOCK, async () => {
    if (!(await isRunning(context, searchId))) return;
    await context.db
      .insertInto('discovery_findings')
      .values({ id: randomUUID(), search_id: searchId, position, data: toJson(sighting) })
      .execute();
    context.events.publish({ topic: 'discovery' });
  });
}

export async function listFindings(db: Db): Promise<Finding[]> {
  const rows = await db.selectFrom('discovery_findings').selectAll().orderBy('position').execute();
  const devices = await db.selectFrom('devices').select(['id', 'name', 'host', 'system']).execute();
  const byHost = new Map(devices.map((device) => [device.host, device]));
  const bySysName = new Map(
    devices.map((device) => [fromJson(device.system).sysName, device.name]),
  );

  const findings = rows.map(({ id, data }): Finding => {
    const sighting = fromJson(data);
    const device = byHost.get(sighting.host ?? '');
    if (device) {
      const problem = sighting.status === 'out-of-range' ? NOT_FOLLOWED : sighting.problem;
      return {
        ...sighting,
        id,
        status: 'managed',
        name: device.name,
        deviceId: device.id,
        problem,
      };
    }
    const namesake = sighting.name && bySysName.get(sighting.name);
    const doubt = namesake
      ? `It may be ${namesake}, which has the same sysName at another address.`
      : null;
    return { ...sighting, id, deviceId: null, problem: sighting.problem ?? doubt };
  });
  const rank = ({ status }: Finding) => FINDING_STATUSES.indexOf(status);
  return findings.sort((a, b) => rank(a) - rank(b));
}
