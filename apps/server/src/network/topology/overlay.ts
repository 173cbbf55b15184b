import { SEVERITIES, type MapOverlay, type Port, type TrunkEnd } from '@atm-console/contract';
import { groupBy } from '../../platform/group-by';
import { fromJson, type Db } from '../../platform/store';
import { loadTopology } from './repository';

/** What the map shows on top of the graph. It changes too often to be a part of it. */
export async function loadOverlay(db: Db): Promise<MapOverlay> {
  return { alarms: await loadAlarms(db), loads: await loadLoads(db) };
}

/** Shelved alarms, those in a maintenance window and those with a known cause are left out. */
async function loadAlarms(db: Db): Promise<MapOverlay['alarms']> {
  const alarms = await db
    .selectFrom('alarms')
    .select(['device_id', 'severity'])
    .where('cleared_at', 'is', null)
    .where('shelved_until', 'is', null)
    .where('window_id', 'is', null)
    .where('cause_id', 'is', null)
    .execute();
  return Array.from(
    groupBy(alarms, (alarm) => alarm.device_id),
    ([deviceId, own]) => ({
      deviceId,
      count: own.length,
      worst: SEVERITIES.find((name) => own.some(({ severity }) => severity === name)) ?? 'warning',
    }),
  );
}

async function loadLoads(db: Db): Promise<MapOverlay['loads']> {
  const { links } = await loadTopology(db);
  const rows = await db
    .selectFrom('ports')
    .select(['device_id', 'key', 'data'])
    .where('links', 'is not', null)
    .execute();
  const ports = new Map(rows.map(({ device_id, key, data }) => [`${device_id}/${key}`, data]));

  function shareAt(end: TrunkEnd): number[] {
    const port = ports.get(`${end.deviceId}/${end.portKey}`);
    return [...advertisedShares(end), ...(port ? bookedShares(fromJson(port)) : [])];
  }
  return links.flatMap(({ id, from, to, state }) => {
    const shares = state === 'up' ? [...shareAt(from), ...shareAt(to)] : [];
    return shares.length > 0 ? { trunkId: id, share: Math.max(0, ...shares) } : [];
  });
}

/** UBR reserves nothing, so its available rate says nothing of the load. */
function advertisedShares({ metrics: { cbr, rtVbr, nrtVbr } }: TrunkEnd): number[] {
  return [cbr, rtVbr, nrtVbr].flatMap((metrics) => {
    const { maxCellRate, availableCellRate = null } = metrics ?? {};
    return maxCellRate && availableCellRate !== null ? 1 - availableCellRate / maxCellRate : [];
  });
}

function bookedShares({ atm }: Port): number[] {
  return atm?.cellRate ? [Math.max(atm.bookedIn, atm.bookedOut) / atm.cellRate] : [];
}
