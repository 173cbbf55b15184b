import type { Connection } from '@atm-console/contract';
import { circuitOf, leafKey } from '../../../network/connections';
import type { Circuit } from '../../../network/inventory';
import type { Db } from '../../../platform/store';

/** Whether each leaf is meant to be up. A terminated link and a PVC have one answer. */
export async function enabledLeaves(db: Db, { id, kind, state, leaves }: Connection) {
  const states = leaves.length > 0 ? leaves.map((leaf) => leaf.state) : [state];
  if (kind === 'pvc' ? state === 'up' || state === 'disabled' : !states.includes('missing'))
    return states.map((each) => each !== 'disabled');

  // What a device has lost shows as missing, and only the record says that it was taken down.
  const rows = await db
    .selectFrom('circuits')
    .selectAll()
    .where(kind === 'pvc' ? 'part_of' : 'id', '=', id)
    .execute();
  const circuits = rows.map(circuitOf);
  return states.map((each, at) => {
    const key = kind === 'pvc' ? undefined : leaves[at]?.key;
    return each !== 'disabled' && circuits.every((circuit) => isEnabled(circuit, key));
  });
}

function isEnabled(circuit: Circuit, key: string | undefined): boolean {
  if (circuit.kind === 'terminated') return circuit.enabled;
  return circuit.leaves.every(
    (leaf) => leaf.enabled || (key !== undefined && leafKey(leaf) !== key),
  );
}
