/** The record of what ports hold besides circuits: soft PVC addresses, and links that nothing uses. */
import { formatAtmAddress, formatIdentifier } from '@atm-console/atm';
import { fromJson, syncView, toJson, type Db } from '../../../platform/store';
import { linkAt, type HeldLink, type Inventory } from '../../inventory';
import { idleLinkAt } from '../circuit';
import { intentFor } from '../intent';
import { linkName } from '../names';
import { obstacleTo, portIsGone } from '../obstacles';
import { findPort, followPorts } from '../ports';
import type { PortRecord } from '../schema';
import { holdingOf } from '../holding';
import type { Occasion } from './absences';
import type { DriftItem } from './device-connections';

interface Circumstances extends Occasion {
  readonly idleLinks: readonly HeldLink[];
  /** Circuits have just been lost. */
  readonly isLoss: boolean;
}

export function keyOfRecord(record: PortRecord): string {
  if ('address' in record) return `address_${record.address}`;
  const { circuit, portNames } = record.link;
  const name = `${portNames[circuit.from.portKey]} ${formatIdentifier(circuit.from)}`;
  // It becomes part of a drift's id, which stands in a path.
  return `idle_${Buffer.from(name).toString('base64url')}`;
}

/** Brings the record up to date, and returns what of it the device has lost. */
export async function syncPortRecords(
  db: Db,
  deviceId: string,
  inventory: Inventory,
  circumstances: Circumstances,
): Promise<DriftItem[]> {
  const { restarted, isSweep, isOwnDoing, isLoss, idleLinks } = circumstances;
  const records = new Map(
    heldRecords(inventory, idleLinks).map((record) => [
      keyOfRecord(record),
      { record, lost: false },
    ]),
  );
  const drift: DriftItem[] = [];

  const stored = db.selectFrom('port_records').selectAll().where('device_id', '=', deviceId);
  for (const row of await stored.execute()) {
    if (records.has(row.key)) continue;
    const { record, isThere, title, obstacle } = examine(fromJson(row.data), inventory, restarted);
    if (isThere) continue;

    // An idle link is mostly debris, and its going alone is no loss.
    const isAddress = 'address' in record;
    const isLostNow = !isOwnDoing && (isLoss || (isAddress && (restarted || obstacle !== null)));
    const lost = row.lost === 1 || isLostNow;
    if (lost || !(isSweep || isOwnDoing)) records.set(row.key, { record, lost });
    if (!lost) continue;
    drift.push({
      kind: 'missing',
      title,
      differences: [isAddress ? 'Soft PVCs that call it fail.' : 'It was part of no connection.'],
      obstacle,
      lost,
      stage: isAddress ? 'address' : 'vc',
      subject: { portRecord: row.key },
    });
  }

  const rows = Array.from(records, ([key, { record, lost }]) => ({
    key,
    data: toJson({ ...record, ...(lost && { lost }) }),
    lost: lost ? (1 as const) : (0 as const),
  }));
  await syncView(db, 'port_records', deviceId, rows);
  return drift;
}

function heldRecords(inventory: Inventory, idleLinks: readonly HeldLink[]): PortRecord[] {
  const addresses = [...inventory.ports.values()].flatMap(({ name: portName, addresses: all }) =>
    all.map((address) => ({ portName, address })),
  );
  const links = idleLinks.flatMap(({ place }) => {
    const { found } = holdingOf(idleLinkAt(place), inventory);
    return found ? { link: intentFor(found, inventory) } : [];
  });
  return [...addresses, ...links];
}

function examine(record: PortRecord, inventory: Inventory, restarted: boolean) {
  if ('address' in record) {
    const { address, portName } = record;
    return {
      record,
      isThere: false,
      title: `Soft PVC address ${formatAtmAddress(address)} of ${portName}`,
      obstacle: addressObstacle(inventory, portName),
    };
  }
  const link = followPorts(record.link, inventory, restarted);
  return {
    record: { link },
    isThere: linkAt(inventory, link.circuit.from) !== undefined,
    title: `Idle ${linkName(inventory, link.circuit.from)}`,
    obstacle: obstacleTo(link, inventory, holdingOf(link.circuit, inventory)),
  };
}

function addressObstacle(inventory: Inventory, portName: string): string | null {
  const port = findPort(inventory, portName);
  if (!port || port.notPresent) return portIsGone(portName);
  return inventory.dialect.softPvcs ? null : 'The device has no soft PVC addresses.';
}
