import { selectByKeys, toJson, type Db } from '../../../platform/store';
import type { Circuit, Inventory } from '../../inventory';
import type { Intent } from '../circuit';
import { intentFor, lastSeen, recordOf } from '../intent';
import { followPorts } from '../ports';
import type { Recorded } from '../view/absences';
import { versionOf, type Happening } from './entries';
import { differencesBetween } from './facts';

const UNLABELLED = {
  name: '',
  customer: '',
  notes: '',
  origin: 'discovered',
  pins: null,
  part_of: null,
} as const;

/** How the circuits that a device now has differ from those stored, which must still be so. */
export async function noticeHappenings(
  db: Db,
  deviceId: string,
  inventory: Inventory,
  stored: readonly Recorded[],
  found: ReadonlyMap<string, Circuit | null>,
): Promise<Happening[]> {
  const rows = new Map(stored.map((row) => [row.id, row]));
  const differing = new Map<string, readonly [before: Intent | null, after: Intent | null]>();

  for (const id of new Set([...rows.keys(), ...found.keys()])) {
    const [row, circuit = null] = [rows.get(id), found.get(id)];
    if ((row?.found ?? null) === (circuit && toJson(circuit))) continue;

    const seen = row ? lastSeen(row) : null;
    const after = circuit && intentFor(circuit, inventory);
    if (seen && after && !differencesBetween(followPorts(seen, inventory, false), after).length)
      continue;
    // What goes piece by piece is put back as it was while it was whole.
    const before = row && seen && (row.absence && !after ? recordOf(row) : seen);
    const followed = !row || recordOf(row).followed;
    const marked = (intent?: Intent | null) => (intent ? { ...intent, followed } : null);
    differing.set(id, [marked(before), marked(after)]);
  }

  const known = await selectByKeys(differing.keys(), (batch) =>
    db
      .selectFrom('circuits')
      .select(['id', 'part_of', 'name', 'customer', 'notes', 'origin', 'pins'])
      .where('id', 'in', batch),
  );
  const labels = new Map(known.map((row) => [row.id, row]));
  return Array.from(differing, ([id, [before, after]]) => {
    const row = { ...UNLABELLED, ...labels.get(id), id, device_id: deviceId };
    return { row, before: before && versionOf(row, before), after: after && versionOf(row, after) };
  });
}
