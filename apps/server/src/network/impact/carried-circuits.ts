/** Finds the connections that run over a trunk or through a node. */
import type { Connection, FarEnd } from '@atm-console/contract';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Db } from '../../platform/store';
import {
  callRoute,
  follow,
  isCrossing,
  passagesOf,
  deviceLinkOf,
  unmanagedTarget,
  type Crossing,
  type TraceContext,
  type Route,
} from '../trace';
import type { Subject } from './subject';

export interface CarriedCircuit {
  readonly connection: Connection;
  /** The trunks on which it has booked bandwidth, as far as they are known. */
  readonly trunkIds: ReadonlySet<string>;
  /** Of a soft PVC, the leaves that are hit. */
  readonly leaves: readonly FarEnd[];
  /** Of those that call no managed port, the nodes that they could reach by another path. */
  readonly calledNodeIds?: ReadonlyMap<FarEnd, string>;
  readonly predicted: boolean;
}

export async function circuitsCarriedBy(
  db: Db,
  network: TraceContext,
  subject: Subject,
): Promise<CarriedCircuit[]> {
  const holders = await holdersOf(db, subject);
  const calls = await db
    .selectFrom('connections')
    .select('id')
    .where('kind', '=', 'soft-pvc')
    .execute();
  const ids = [...new Set([...holders, ...calls.map(({ id }) => id)])];

  const carriedCircuits: CarriedCircuit[] = [];
  for (const connection of await network.connections(ids)) {
    if (connection.kind === 'soft-pvc') {
      carriedCircuits.push(...(await asCall(network, subject, connection)));
      // The store answers without yielding, and thousands of calls would hold up other requests.
      await nextTurn();
    } else {
      const trunkIds = new Set(connection.hops.flatMap(({ trunkId }) => trunkId ?? []));
      carriedCircuits.push({ connection, trunkIds, leaves: [], predicted: false });
    }
  }
  return carriedCircuits;
}

/** Those that have a link on the device, or on a port at either end of the trunks. */
async function holdersOf(db: Db, { deviceId, trunks }: Subject): Promise<string[]> {
  const on = (id: string) =>
    db
      .selectFrom('connection_links')
      .select('connection_id')
      .distinct()
      .where('device_id', '=', id);
  const rows = deviceId ? await on(deviceId).execute() : [];
  for (const end of trunks.flatMap(({ from, to }) => [from, to])) {
    if (!end.deviceId || !end.portKey) continue;
    rows.push(...(await on(end.deviceId).where('port_key', '=', end.portKey).execute()));
  }
  return rows.map(({ connection_id }) => connection_id);
}

/** Whether one of a connection's own ends would go with the subject. */
export function endsOn({ deviceId, trunks }: Subject, end: Partial<FarEnd>): boolean {
  if (end.deviceId === undefined) return false;
  const ports = trunks.flatMap(({ from, to }) => [from, to]);
  return (
    end.deviceId === deviceId ||
    ports.some((port) => port.deviceId === end.deviceId && port.portKey === end.portKey)
  );
}

async function asCall(
  network: TraceContext,
  subject: Subject,
  connection: Connection,
): Promise<CarriedCircuit[]> {
  const leaves: FarEnd[] = [];
  const trunkIds = new Set<string>();
  const calledNodeIds = new Map<FarEnd, string>();
  const isLost = ({ trunk }: Crossing) => subject.trunks.some(({ id }) => id === trunk.id);
  let isObserved = false;

  for (const leaf of connection.leaves) {
    const route: Route = leaf.state === 'up' ? await callRoute(network, connection, leaf) : [];
    const crossings = route.filter(isCrossing);
    const hits = crossings.filter(isLost);
    const isAtEnd = endsOn(subject, connection.from) || endsOn(subject, leaf);
    if (!isAtEnd && hits.length === 0) continue;

    leaves.push(leaf);
    const called = await unmanagedTarget(network, connection, leaf);
    const arrival = route.findIndex((step) => !isCrossing(step) && step.nodeId === called?.nodeId);
    // No other path helps a call that meets the subject on its way out of the called node.
    if (called && arrival >= 0 && !route.slice(arrival).filter(isCrossing).some(isLost))
      calledNodeIds.set(leaf, called.nodeId);
    crossings.forEach(({ trunk }) => trunkIds.add(trunk.id));
    isObserved ||= isAtEnd || hits.some(({ predicted }) => !predicted);
  }
  return leaves.length > 0
    ? [{ connection, leaves, calledNodeIds, trunkIds, predicted: !isObserved }]
    : [];
}

/** The channels that a path carries, which are known only to the switches at its two ends. */
export async function channelsIn(
  db: Db,
  network: TraceContext,
  path: Connection,
): Promise<Connection[]> {
  const { routes } = await follow(network, path.from);
  const ends = routes.flatMap(passagesOf).flatMap((passage) => {
    const site = deviceLinkOf(passage, passage.entry ?? passage.exit);
    return site && ['tunnel-end', 'terminated'].includes(passage.joint) ? site : [];
  });

  const ids: string[] = [];
  for (const { deviceId, portKey, vpi } of ends) {
    const rows = await db
      .selectFrom('connection_links')
      .select('connection_id')
      .where((eb) => eb.and({ device_id: deviceId, port_key: portKey, vpi }))
      .where('vci', 'is not', null)
      .execute();
    ids.push(...rows.map(({ connection_id }) => connection_id));
  }
  return network.connections([...new Set(ids)]);
}
