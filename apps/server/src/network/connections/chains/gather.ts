import { fromJson, selectByKeys, type Db } from '../../../platform/store';
import { instanceOf } from '../../inventory';
import { sidesOf, type Member } from './link-up';
import type { TrunkPorts } from './trunk-ports';

/** These circuits or PVCs, and every circuit that is or may be in a chain with one of them. */
export async function gather(db: Db, trunks: TrunkPorts, ids: Iterable<string>): Promise<Member[]> {
  const members = new Map<string, Member>();
  const asked = new Set<string>();

  for (let wanted = [...ids]; wanted.length > 0;) {
    wanted.forEach((id) => asked.add(id));
    const found = (await loadMembers(db, wanted)).filter(({ row }) => !members.has(row.id));
    for (const member of found) members.set(member.row.id, member);

    await trunks.load(found.map(({ row }) => row.device_id));
    const related = [
      ...found.flatMap(({ row }) => row.part_of ?? []),
      ...found.flatMap(({ pins }) => [pins?.previous ?? [], pins?.next ?? []].flat()),
      ...(await acrossTrunks(db, trunks, found)),
    ];
    wanted = related.filter((id) => !asked.has(id) && !members.has(id));
  }
  return [...members.values()];
}

async function loadMembers(db: Db, ids: readonly string[]): Promise<Member[]> {
  const by = (column: 'circuits.id' | 'circuits.part_of') =>
    selectByKeys(ids, (batch) =>
      db
        .selectFrom('circuits')
        .innerJoin('devices', 'devices.id', 'circuits.device_id')
        .selectAll('circuits')
        .select('devices.name as device_name')
        .where(column, 'in', batch),
    );
  const rows = [...(await by('circuits.id')), ...(await by('circuits.part_of'))];
  const distinct = new Map(rows.filter(({ kind }) => kind !== 'pvc').map((row) => [row.id, row]));
  return Array.from(distinct.values(), ({ device_name: deviceName, ...row }) => ({
    row,
    deviceName,
    view: fromJson(row.data),
    pins: row.pins && fromJson(row.pins),
  }));
}

/** The circuits that have the links at the far ends of these circuits' trunks. */
async function acrossTrunks(db: Db, trunks: TrunkPorts, members: readonly Member[]) {
  const farLinks = new Map<string, Set<string>>();
  for (const { row, view } of members) {
    for (const link of sidesOf(view)) {
      const far = trunks.farPortOf(row.device_id, link.portKey);
      if (!far) continue;
      const keys = farLinks.get(far.deviceId) ?? new Set();
      farLinks.set(far.deviceId, keys.add(instanceOf({ ...link, portKey: far.portKey })));
    }
  }

  const ids: string[] = [];
  for (const [deviceId, keys] of farLinks) {
    const owners = await selectByKeys(keys, (batch) =>
      db
        .selectFrom('connection_links')
        .select('circuit_id')
        .where('device_id', '=', deviceId)
        .where('key', 'in', batch),
    );
    for (const { circuit_id: id } of owners) ids.push(id);
  }
  return ids;
}
