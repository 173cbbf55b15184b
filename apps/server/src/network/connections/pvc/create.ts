import { bothWays, isReserved, type Identifier } from '@atm-console/atm';
import type { FarEndRequest, NewConnection } from '@atm-console/contract';
import { randomUUID } from 'node:crypto';
import type { Guard } from '../../../devices/changes';
import { isoTime } from '../../../platform/clock';
import { Problem } from '../../../platform/problem';
import type { Db } from '../../../platform/store';
import { nameOf, samePlace, type Circuit, type NetworkContext, type Place } from '../../inventory';
import { pinned } from '../chains/pins';
import { crossConnectBetween, facing } from '../circuit';
import { planMoves } from '../jobs/transition';
import { pvcName } from '../names';
import type { CircuitJob } from '../planning/job';
import { openLiveDevices } from '../planning/live';
import { checkAalType, descriptorsOn, type Contract } from '../requests/capabilities';
import { placesFor, refuseTaken } from '../requests/ends';
import { NO_AAL, refuse, type NamedEnd } from '../requests/shape';
import { plannedColumns, writing } from '../store';
import { labelColumns } from '../view/columns';
import { legsAlong, loadTrunkGraph, trunkWarnings, type Leg, type ManagedEnd } from './trunk-graph';
import { devicesOf } from './existing';
import type { PvcPlanning } from './identifiers';
import { isAt, layOut, through, type Crossing, type Terminal } from './layout';
import { bestPath, requireCapacity, type Demand } from './paths';

/** The request's shape has been checked, and its devices exist. */
export async function createPvcJob(
  context: NetworkContext,
  request: NewConnection,
): Promise<CircuitJob> {
  const { db, clock } = context;
  const { from, to = {}, level, path } = request;
  const demand: Demand = {
    ...bothWays(request.traffic, request.reverseTraffic, false),
    from: await portNamedBy(db, from),
    to: await portNamedBy(db, to),
    level,
    avoid: [],
  };
  const graph = await loadTrunkGraph(context);
  const legs = path
    ? legsAlong(graph, path, from.deviceId, demand.to.deviceId)
    : bestPath(graph, demand);
  const deviceIds = devicesOf([from, ...legs.map(({ entry }) => entry)]);

  return {
    deviceIds,
    async plan(planning) {
      const bench = { db, planning, deviceAt: await openLiveDevices(db, planning, deviceIds) };
      const { crossings, guards } = await layOutNew(bench, request, legs);
      if (!path) requireCapacity(await loadTrunkGraph(context), demand, legs);
      const hops = crossings.map((crossing, position) =>
        hopOf(crossing, position, demand, request),
      );

      const id = randomUUID();
      const common = {
        part_of: id,
        origin: 'console',
        created_at: isoTime(clock.now()),
        ...labelColumns(request),
      } as const;
      const rows = hops.map(({ device, circuit, turned }) => ({
        columns: {
          ...plannedColumns(circuit, device.inventory),
          ...common,
          id: randomUUID(),
          device_id: device.id,
        },
        turned,
      }));
      return planMoves(
        hops.map(({ device, circuit }) => ({
          device,
          current: null,
          wanted: circuit,
          setsTraffic: true,
        })),
        {
          title: `Create ${pvcName(common.name, endNames(crossings))}${through(crossings)}`,
          connectionId: id,
          createsConnection: true,
          choices: legs.map(({ trunk }) => trunk.id),
          guards,
          warnings: trunkWarnings(graph, legs),
          commit: writing({ insert: pinned(rows) }),
        },
      );
    },
  };
}

async function portNamedBy(db: Db, { deviceId = '', ifIndex, slot, port }: FarEndRequest) {
  if (slot !== undefined && port !== undefined) return { deviceId, portKey: `${slot}.${port}` };
  const row = await db
    .selectFrom('ports')
    .select('key')
    .where('device_id', '=', deviceId)
    .where('if_index', '=', ifIndex ?? 0)
    .executeTakeFirst();
  return { deviceId, portKey: row?.key };
}

/** An end on the very port at which the path starts or stops is a link that ends in that device. */
async function layOutNew(bench: PvcPlanning, request: NewConnection, legs: readonly Leg[]) {
  const guards: Guard[] = [];
  const from = await claim(bench, { field: 'from', end: request.from }, guards);
  const to = await claim(bench, { field: 'to', end: request.to ?? {} }, guards);
  const [first, last] = [legs[0], legs.at(-1)];
  const starts = first && isAt(first.exit, from) ? first : undefined;
  const stops = last && isAt(last.entry, to) ? last : undefined;
  refuse([
    from.deviceId === to.deviceId &&
      samePlace(from.place, to.place) && {
        field: 'to.vpi',
        message: 'Another end of this connection has the same port and VPI/VCI.',
      },
    starts &&
      starts === stops && {
        field: 'path',
        message:
          'Both ends are on this trunk, so there is nothing to cross-connect. Make two terminated links.',
      },
    request.aal && !starts && !stops && NO_AAL,
  ]);

  for (const [field, { place }, far] of [
    ['from', from, starts?.entry],
    ['to', to, stops?.exit],
  ] as const) {
    if (far) await claim(bench, { field, end: endAt(bench, far, place) }, guards);
  }
  const wished = new Map<Leg, Identifier>();
  for (const [at, leg] of legs.entries()) {
    const identifier = request.trunkIdentifiers?.[at];
    const hasEnd = [from, to].some((end) => isAt(leg.exit, end) || isAt(leg.entry, end));
    if (identifier && !hasEnd && (await isFree(bench, leg, identifier)))
      wished.set(leg, identifier);
  }
  const given = (leg: Leg) =>
    leg === starts ? from.place : leg === stops ? to.place : wished.get(leg);
  const layout = await layOut(bench, [from, to], legs, given);
  return { crossings: layout.crossings, guards: [...guards, ...layout.guards] };
}

function endAt(
  { deviceAt }: PvcPlanning,
  { deviceId, portKey }: ManagedEnd,
  { vpi, vci }: Identifier,
) {
  const { ifIndex, slot, port } = deviceAt(deviceId).inventory.ports.get(portKey) ?? {};
  return { deviceId, ifIndex, slot, port, vpi, vci };
}

async function isFree(bench: PvcPlanning, { exit, entry }: Leg, identifier: Identifier) {
  if (isReserved(identifier)) return false;
  try {
    for (const end of [exit, entry])
      await claim(bench, { field: 'path', end: endAt(bench, end, identifier) }, []);
    return true;
  } catch (error) {
    if (error instanceof Problem && error.extensions.errors) return false;
    throw error;
  }
}

/** Makes sure on the live device that a link can be made where the request wants one. */
async function claim(
  { db, deviceAt }: PvcPlanning,
  end: NamedEnd,
  guards: Guard[],
): Promise<Terminal> {
  const device = deviceAt(end.end.deviceId ?? '');
  const named = placesFor(device, [end]);
  const places = named.map(({ place }) => place);
  guards.push(...(await device.guardPorts(places)));
  await device.readAround(places);
  await refuseTaken(db, device, named);
  const [place] = places as [Place];
  return { deviceId: device.id, place };
}

function hopOf(
  { device, entry, exit }: Crossing,
  position: number,
  contract: Contract,
  { aal, enabled = true }: NewConnection,
) {
  const descriptors = descriptorsOn(device, contract);
  if (!samePlace(entry, exit))
    return {
      device,
      turned: false,
      circuit: crossConnectBetween(entry, exit, descriptors, enabled),
    };

  checkAalType(device, aal?.type);
  const turned = position === 0;
  const circuit: Circuit = {
    kind: 'terminated',
    from: entry,
    multipoint: false,
    enabled,
    aal,
    ...facing(descriptors, turned),
  };
  return { device, turned, circuit };
}

function endNames(crossings: readonly Crossing[]): string[] {
  const named = ({ name, inventory }: Crossing['device'], place: Place) =>
    `${name} ${nameOf(inventory, place)}`;
  return [
    ...crossings.slice(0, 1).map(({ device, entry }) => named(device, entry)),
    ...crossings.slice(-1).map(({ device, exit }) => named(device, exit)),
  ];
}
