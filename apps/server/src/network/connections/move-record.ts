/** Moves the record of a device's circuits onto other ports. Nothing is sent to the device. */
import type { Descriptor } from '@atm-console/atm';
import { fromJson, syncView, toJson, type Db } from '../../platform/store';
import { vanishedKey, type Circuit, type Dialect } from '../inventory';
import { withBranches, type Intent } from './circuit';
import type { CircuitVersion } from './history/schema';
import { recordOf } from './intent';
import { movePorts } from './ports';
import type { PortRecord } from './schema';
import { updateCircuits } from './table';
import { keyOfRecord } from './view/port-records';

async function loadRecord(db: Db, deviceId: string) {
  const circuits = db.selectFrom('circuits').where('device_id', '=', deviceId);
  const rest = db.selectFrom('port_records').where('device_id', '=', deviceId);
  return {
    circuits: await circuits
      .select(['id', 'intent', 'found', 'data'])
      .where('kind', '!=', 'pvc')
      .execute(),
    portRecords: (await rest.select('data').execute()).map(({ data }) => fromJson(data)),
  };
}

/** The names of the ports that anything on record is on, each with its number of circuits. */
export async function portsOnRecord(db: Db, deviceId: string): Promise<Map<string, number>> {
  const { circuits, portRecords } = await loadRecord(db, deviceId);
  const ports = new Map<string, number>();
  for (const record of portRecords) {
    const names = 'link' in record ? Object.values(record.link.portNames) : [record.portName];
    for (const name of names) ports.set(name, 0);
  }
  for (const name of circuits.flatMap((row) => Object.values(recordOf(row).portNames)))
    ports.set(name, (ports.get(name) ?? 0) + 1);
  return ports;
}

/**
 * Gives ports their new names, by which the next projection finds them. `dialect` is that of a new
 * box, if it is not the old one's.
 */
export async function moveRecord(
  db: Db,
  deviceId: string,
  names: ReadonlyMap<string, string>,
  dialect?: Dialect,
): Promise<void> {
  const isConcerned = ({ portNames }: Intent) =>
    Object.values(portNames).some((name) => names.has(name));
  const moved = (intent: Intent): Intent =>
    movePorts({ ...intent, circuit: inDialect(intent.circuit, dialect) }, (key, old) => {
      const name = names.get(old);
      return name === undefined ? { key, name: old } : { key: vanishedKey(key, name), name };
    });

  const { circuits, portRecords } = await loadRecord(db, deviceId);
  for (const row of circuits) {
    const record = recordOf(row);
    if (isConcerned(record)) await updateCircuits(db, [row.id], { intent: toJson(moved(record)) });
  }

  // The history keeps the names that the ports had, but is put back on the new ones.
  const entries = db.selectFrom('circuit_history').where('device_id', '=', deviceId);
  for (const { id, earlier } of await entries.select(['id', 'earlier']).execute()) {
    if (!earlier) continue;
    const version = fromJson(earlier);
    const { circuit, portNames } = version.mapped ?? version;
    if (!isConcerned({ circuit, portNames })) continue;
    const revised = toJson<CircuitVersion>({ ...version, mapped: moved({ circuit, portNames }) });
    await db
      .updateTable('circuit_history')
      .set({ earlier: revised })
      .where('id', '=', id)
      .execute();
  }

  const rows = portRecords
    .map((record): PortRecord =>
      'link' in record
        ? { ...record, link: moved(record.link) }
        : { ...record, portName: names.get(record.portName) ?? record.portName },
    )
    .map((record) => ({
      key: keyOfRecord(record),
      data: toJson(record),
      lost: record.lost ? (1 as const) : (0 as const),
    }));
  await syncView(db, 'port_records', deviceId, new Map(rows.map((row) => [row.key, row])).values());
}

/** A link's details are the columns of its old dialect, and mean nothing in another. */
function inDialect(circuit: Circuit, dialect: Dialect | undefined): Circuit {
  if (!dialect) return circuit;
  const translate = (descriptor: Descriptor | null) => descriptor && dialect.translate(descriptor);
  const { details, forward, reverse, ...rest } = circuit;
  return withBranches(
    { ...rest, forward: translate(forward), reverse: translate(reverse) },
    ({ place, enabled, traffic }) => ({
      place,
      enabled,
      traffic: traffic && {
        receive: translate(traffic.receive),
        transmit: translate(traffic.transmit),
      },
    }),
  );
}
