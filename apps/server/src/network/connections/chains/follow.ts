import { sql, type SqlBool } from 'kysely';
import type { Context } from '../../../platform/context';
import type { Db } from '../../../platform/store';
import { loadTopology, wiringRevision } from '../../topology';
import { assemble } from './assemble';
import { storeTrunkPorts } from './trunk-ports';

/**
 * Forms and splits PVCs as trunks and devices come and go, from now on and for whatever a crash
 * left undone. The topology is merged after the connections are, so this follows in a transaction
 * of its own. The function that is returned resolves once the PVCs match the trunks as they are.
 */
export function followWiring({ db, events, log }: Context): () => Promise<void> {
  let latest = Promise.resolve();
  let followed: string | undefined;
  let waiting: { devicesChanged: boolean } | undefined;

  async function catchUp(trx: Db) {
    const { devicesChanged } = waiting ?? {};
    waiting = undefined;
    const revision = await wiringRevision(trx);
    const isRewired = devicesChanged === true || revision !== followed;
    const ids = [
      ...(isRewired ? await storeTrunkPorts(trx, await loadTopology(trx)) : []),
      ...(devicesChanged ? await hopsOutOfStep(trx) : []),
    ];
    await assemble(trx, ids);
    return { revision, isNews: ids.length > 0 };
  }

  function schedule(devicesChanged: boolean): void {
    if (waiting) return void (waiting.devicesChanged ||= devicesChanged);
    waiting = { devicesChanged };
    latest = db
      .transaction()
      .execute(catchUp)
      .then(({ revision, isNews }) => {
        followed = revision;
        if (!isNews) return;
        events.emit({ name: 'connectionsChanged' });
        events.publish({ topic: 'alarms' });
      })
      .catch((err: unknown) => {
        waiting = undefined;
        log.error({ err }, 'The PVCs could not be matched to the trunks');
      });
  }

  schedule(true);
  events.on(['topologyChanged'], () => schedule(false));
  events.on(['devicesEdited'], () => schedule(true));

  return async () => {
    await latest;
    // Another process may have merged the topology, and its event may still be on the way.
    if ((await wiringRevision(db)) !== followed) schedule(false);
    await latest;
  };
}

/** Hops whose PVC or neighbour went with its device, or whose device has another name. */
async function hopsOutOfStep(db: Db): Promise<string[]> {
  const hops = await db
    .selectFrom('circuits as hop')
    .innerJoin('devices', 'devices.id', 'hop.device_id')
    .leftJoin('circuits as pvc', 'pvc.id', 'hop.part_of')
    .select(['hop.id'])
    .where('hop.part_of', 'is not', null)
    .where(
      sql<SqlBool>`(pvc.id is null or pvc.search not like '%' || lower(devices.name) || '%'
        or pvc.hop_count <> (select count(*) from circuits where part_of = pvc.id))`,
    )
    .execute();
  return hops.map(({ id }) => id);
}
