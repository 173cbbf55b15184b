/** The trunks, as far as a PVC can be laid over them. */
import type { Port, Topology, Trunk, TrunkEnd } from '@atm-console/contract';
import type { DeviceRow } from '../../../devices/registry';
import { fieldProblem } from '../../../platform/problem';
import { fromJson } from '../../../platform/store';
import type { Dialect, NetworkContext } from '../../inventory';
import { loadTopology } from '../../topology';

export interface ManagedEnd extends TrunkEnd {
  readonly deviceId: string;
  readonly portKey: string;
}

/** A trunk between two managed ports, in the direction of a PVC's forward cells. */
export interface Leg {
  readonly trunk: Trunk;
  readonly exit: ManagedEnd;
  readonly entry: ManagedEnd;
}

interface Device extends Pick<DeviceRow, 'id' | 'name' | 'state' | 'doubt' | 'writable'> {
  readonly dialect?: Dialect;
}

export interface TrunkGraph {
  readonly topology: Topology;
  readonly devices: ReadonlyMap<string, Device>;
  nameOf(deviceId: string): string;
  /** Nothing unless it is an ATM port of a managed device, with another at the far end. */
  portAt(end: Pick<TrunkEnd, 'deviceId' | 'portKey'>): NonNullable<Port['atm']> | undefined;
}

export async function loadTrunkGraph({ db, dialects }: NetworkContext): Promise<TrunkGraph> {
  const topology = await loadTopology(db);
  const rows = await db
    .selectFrom('devices')
    .select(['id', 'name', 'state', 'doubt', 'writable', 'dialect'])
    .execute();
  const devices = new Map(
    rows.map((device) => [device.id, { ...device, dialect: dialects.named(device.dialect) }]),
  );
  const trunkPorts = await db
    .selectFrom('trunk_ports as trunk')
    .innerJoin('ports', (join) =>
      join.onRef('ports.device_id', '=', 'trunk.device_id').onRef('ports.key', '=', 'trunk.key'),
    )
    .select(['ports.device_id', 'ports.key', 'ports.data'])
    .execute();
  const ports = new Map(
    trunkPorts.map((row) => [`${row.device_id} ${row.key}`, fromJson(row.data).atm]),
  );

  return {
    topology,
    devices,
    nameOf: (deviceId) => devices.get(deviceId)?.name ?? deviceId,
    portAt: ({ deviceId, portKey }) => ports.get(`${deviceId} ${portKey}`) ?? undefined,
  };
}

export function legOf(
  graph: TrunkGraph,
  { trunk, exit, entry }: { trunk: Trunk; exit: TrunkEnd; entry: TrunkEnd },
): Leg | undefined {
  const isManaged = (end: TrunkEnd): end is ManagedEnd => graph.portAt(end) !== undefined;
  return isManaged(exit) && isManaged(entry) ? { trunk, exit, entry } : undefined;
}

export function endName(graph: TrunkGraph, { deviceId, portName }: ManagedEnd): string {
  return `${graph.nameOf(deviceId)} ${portName}`;
}

/** The operator's own path. It is refused only if it does not lead from one device to the other. */
export function legsAlong(
  graph: TrunkGraph,
  trunkIds: readonly string[],
  fromId: string,
  toId: string,
): Leg[] {
  const legs: Leg[] = [];
  const reached = () => legs.at(-1)?.entry.deviceId ?? fromId;

  for (const [position, id] of trunkIds.entries()) {
    const refusal = (message: string) => fieldProblem(422, { field: `path.${position}`, message });
    const trunk = graph.topology.links.find((link) => link.id === id);
    if (!trunk) throw refusal(`There is no trunk “${id}”.`);
    if (trunkIds.indexOf(id) < position) throw refusal('The path has this trunk twice.');

    const [exit, entry] =
      trunk.from.deviceId === reached() ? [trunk.from, trunk.to] : [trunk.to, trunk.from];
    if (exit.deviceId !== reached())
      throw refusal(
        `The path has come to ${graph.nameOf(reached())}, and this trunk does not start there.`,
      );
    const leg = legOf(graph, { trunk, exit, entry });
    if (!leg) throw refusal('This trunk does not end on an ATM port of a managed device.');
    legs.push(leg);
  }
  if (reached() === toId) return legs;
  const message = `The path ends at ${graph.nameOf(reached())}, not at ${graph.nameOf(toId)}.`;
  throw fieldProblem(422, { field: 'path', message });
}

/** A trunk that is not up is the operator's to choose, but not without being told. */
export function trunkWarnings(graph: TrunkGraph, legs: readonly Leg[]): string[] {
  return legs
    .filter(({ trunk }) => trunk.state !== 'up')
    .map(({ trunk, exit, entry }) => {
      const state = trunk.state === 'down' ? 'is down' : 'is not known to be up';
      return `The trunk from ${endName(graph, exit)} to ${endName(graph, entry)} ${state}.`;
    });
}
