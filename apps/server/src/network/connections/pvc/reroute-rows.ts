import { randomUUID } from 'node:crypto';
import type { Db } from '../../../platform/store';
import type { Circuit } from '../../inventory';
import { pinned } from '../chains/pins';
import { watched } from '../intent';
import type { LiveDevice } from '../planning/live';
import type { CircuitRow, HopView } from '../schema';
import { plannedColumns, requireCircuit, type CircuitWrites } from '../store';
import { labelColumns } from '../view/columns';
import { hopsOf, type HeldHop } from './existing';

/** A hop of the new path. It is `kept` if the old path has the very same one. */
interface NewHop {
  readonly device: LiveDevice;
  readonly circuit: Circuit;
  readonly kept?: HeldHop;
}

/** What a reroute stores. A `stranded` hop stays on its device, as a connection of its own. */
export async function reroutedRows(
  db: Db,
  pvc: CircuitRow,
  hops: readonly NewHop[],
  stranded: readonly HopView[],
): Promise<CircuitWrites> {
  const labels = labelColumns(pvc);
  const common = { part_of: pvc.id, origin: pvc.origin, created_at: pvc.created_at, ...labels };
  const before = hopsOf(pvc);
  const after = [
    ...before.filter(({ entry }) => !entry),
    ...hops.map((hop) => hop.kept?.view ?? hop),
    ...before.filter(({ exit }) => !exit),
  ];

  const ordered: { columns: CircuitRow | ReturnType<typeof watched>; turned: boolean }[] = [];
  for (const hop of after) {
    if ('circuitId' in hop) {
      const columns = { ...watched(await requireCircuit(db, hop.circuitId)), ...labels };
      ordered.push({ columns, turned: hop.turned });
    } else {
      const { id: device_id, inventory } = hop.device;
      const columns = {
        ...plannedColumns(hop.circuit, inventory),
        ...common,
        id: randomUUID(),
        device_id,
      };
      ordered.push({ columns, turned: false });
    }
  }

  const rows = pinned(ordered);
  const notes = `Left behind when ${pvc.name ? `“${pvc.name}”` : 'its PVC'} was rerouted.`;
  const apart = {
    origin: 'console',
    intent: null,
    pins: null,
    ...labelColumns({ notes }),
  } as const;
  const left = stranded
    .filter(({ state }) => state !== 'missing')
    .map(({ circuitId: id }) => ({ id, ...apart }));
  const update = [...rows.filter((row) => !('device_id' in row)), ...left];
  return {
    insert: rows.filter((row) => 'device_id' in row),
    update,
    remove: before
      .map(({ circuitId }) => circuitId)
      .filter((id) => !update.some((row) => row.id === id)),
  };
}
