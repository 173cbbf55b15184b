/**
 * A far switch that is left to choose takes any VPI/VCI that is free at that moment. It may then
 * take the one of a connection that is only down, and send another customer's cells to its owner.
 */
import {
  firstFreeIdentifier,
  formatIdentifier,
  UNI_LIMITS,
  type Identifier,
} from '@atm-console/atm';
import { Problem } from '../../../platform/problem';
import { fromJson, type Db } from '../../../platform/store';
import { inventoryOf, levelOf, type Call, type Circuit, type Inventory } from '../../inventory';
import type { CircuitPlanningContext } from './job';
import { ownerOf } from '../address-owner';

interface Caller {
  readonly db: Db;
  readonly planning: CircuitPlanningContext;
  readonly inventory: Inventory;
}

/** The VPI/VCIs at an address that are in use, and those that are kept for what is not up. */
async function identifiersAt({ db, planning }: Caller, address: string) {
  const calls = db.selectFrom('soft_pvc_targets').select('data').where('address', '=', address);
  const targets = (await calls.execute()).map(({ data }) => fromJson(data));
  const used: Identifier[] = targets.filter(({ connected }) => connected);
  const kept: Identifier[] = targets.filter(({ connected }) => !connected);

  const owner = await ownerOf(db, address);
  if (!owner) return { used, kept };

  const far = await inventoryOf(planning.dialects, await planning.snapshot(owner.device_id));
  const claims = await db
    .selectFrom('connection_links')
    .select(['key', 'vpi', 'vci'])
    .where('device_id', '=', owner.device_id)
    .where('port_key', '=', owner.port_key)
    .execute();
  const connected = new Set(used.map(formatIdentifier));
  for (const { key, vpi, vci } of claims) {
    const identifier = { vpi, vci: vci ?? undefined };
    if (!far.links.has(key) && !connected.has(formatIdentifier(identifier))) kept.push(identifier);
  }
  for (const { place } of far.links.values())
    if (place.portKey === owner.port_key) used.push(place);
  return { used, kept, limits: far.ports.get(owner.port_key)?.limits };
}

/** Gives a target to each call that is about to be placed without one, where something is kept. */
export async function withSafeTargets(caller: Caller, circuit: Circuit) {
  const warnings: string[] = [];
  if (circuit.kind !== 'soft-pvc') return { circuit, warnings };
  const held = caller.inventory.softPvcsAt(circuit.from);
  const level = levelOf(circuit.from);
  const leaves: Call[] = [];

  for (const call of circuit.leaves) {
    const isCalling = held.some(
      ({ reference, address, active }) =>
        active && reference === call.reference && address === call.address,
    );
    const far =
      call.enabled && !call.target && !isCalling && (await identifiersAt(caller, call.address));
    const [waiting] = far ? far.kept : [];
    if (!far || !waiting) {
      leaves.push(call);
      continue;
    }

    const own = [...leaves, ...circuit.leaves].flatMap((leaf) => leaf.target ?? []);
    const target = firstFreeIdentifier(
      level,
      [...far.used, ...far.kept, ...own],
      far.limits ?? UNI_LIMITS,
    );
    if (!target)
      throw new Problem(409, 'The far port has no VPI/VCI that is neither in use nor kept.');
    leaves.push({ ...call, target });
    warnings.push(
      `The far port keeps ${formatIdentifier(waiting)} for a connection that is not up, and its switch could choose that. The call asks for ${formatIdentifier(target)} instead.`,
    );
  }
  return { circuit: { ...circuit, leaves }, warnings };
}
