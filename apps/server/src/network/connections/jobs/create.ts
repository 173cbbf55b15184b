import { bothWays } from '@atm-console/atm';
import type { NewConnection } from '@atm-console/contract';
import { randomUUID } from 'node:crypto';
import { isoTime } from '../../../platform/clock';
import { fieldProblem } from '../../../platform/problem';
import type { Db } from '../../../platform/store';
import {
  instanceOf,
  type Call,
  type Circuit,
  type NetworkContext,
  type Place,
} from '../../inventory';
import { circuitName } from '../names';
import type { CircuitJob, CircuitPlanningContext } from '../planning/job';
import { openLiveDevice, type LiveDevice } from '../planning/live';
import { createPvcJob } from '../pvc/create';
import { checkAalType, descriptorsOn } from '../requests/capabilities';
import { placesFor, refuseTaken } from '../requests/ends';
import { checkShape, farEndsOf, isEnabled } from '../requests/shape';
import { devicesAt, requireEndDevice, targetFor } from '../requests/targets';
import { plannedColumns } from '../store';
import { insertCircuits } from '../table';
import { labelColumns } from '../view/columns';
import { planTransition } from './transition';

export async function createJob(
  context: NetworkContext,
  asked: NewConnection,
): Promise<CircuitJob> {
  const { db, clock } = context;
  const request = simplest(asked);
  checkShape(request);
  const { deviceId } = request.from;
  const ends = [{ field: 'from', end: request.from }, ...farEndsOf(request)];
  for (const { field, end } of ends)
    if (end.deviceId) await requireEndDevice(db, field, end.deviceId);
  if (request.kind === 'pvc') return createPvcJob(context, request);

  return {
    deviceIds: [deviceId],
    consults: await devicesAt(
      db,
      ends.map(({ end }) => end),
    ),
    async plan(planning) {
      const id = randomUUID();
      const warnings: string[] = [];
      const device = await openLiveDevice(db, planning, deviceId);
      checkSupport(device, request, warnings);

      const named = placesFor(device, request.kind === 'cross-connect' ? ends : ends.slice(0, 1));
      const places = named.map(({ place }) => place);
      const guards = await device.guardPorts(places);
      await device.readAround(places);
      await refuseTaken(db, device, named);

      const calls = await callsFor({ db, planning, id, warnings }, request, places);
      const circuit = circuitFor(device, request, places, calls);
      const { inventory } = device;
      const row = {
        id,
        device_id: deviceId,
        origin: 'console',
        created_at: isoTime(clock.now()),
        ...labelColumns(request),
        ...plannedColumns(circuit, inventory),
      } as const;

      return planTransition(
        device,
        { current: null, wanted: circuit, setsTraffic: true },
        {
          title: `Create ${circuitName(inventory, circuit, row.name)}`,
          connectionId: id,
          createsConnection: true,
          guards,
          warnings,
          commit: (trx) => insertCircuits(trx, [row]),
        },
      );
    },
  };
}

/** A PVC that has no reason to leave its switch is a cross-connect. */
function simplest(request: NewConnection): NewConnection {
  const { kind, from, to, path } = request;
  const isLocal = kind === 'pvc' && !path && to?.deviceId === from.deviceId;
  return isLocal ? { ...request, kind: 'cross-connect' } : request;
}

function checkSupport(device: LiveDevice, request: NewConnection, warnings: string[]): void {
  const { kind, level, leaves, aal } = request;
  checkAalType(device, aal?.type);
  if (kind !== 'soft-pvc') return;
  const { softPvcs } = device.inventory.dialect;
  if (!softPvcs)
    throw fieldProblem(422, { field: 'kind', message: `${device.name} cannot make soft PVCs.` });
  warnings.push(...softPvcs.warnings(device.snapshot, level, leaves !== undefined));
}

async function callsFor(
  { id, ...rest }: { db: Db; planning: CircuitPlanningContext; id: string; warnings: string[] },
  request: NewConnection,
  places: readonly Place[],
): Promise<Call[]> {
  if (request.kind !== 'soft-pvc') return [];
  const spokenFor = new Set(places.map((place) => `${request.from.deviceId} ${instanceOf(place)}`));
  const calls: Call[] = [];
  for (const end of farEndsOf(request)) {
    const target = await targetFor({ ...rest, connectionId: id, spokenFor }, end);
    calls.push({
      reference: calls.length + 1,
      ...target,
      retry: request.retry ?? {},
      enabled: isEnabled(request, calls.length),
    });
  }
  return calls;
}

function circuitFor(
  device: LiveDevice,
  request: NewConnection,
  places: readonly Place[],
  calls: Call[],
): Circuit {
  const { kind, aal } = request;
  const multipoint = request.leaves !== undefined;
  const [from, ...others] = places as [Place, ...Place[]];
  const common = {
    from,
    multipoint,
    ...descriptorsOn(device, bothWays(request.traffic, request.reverseTraffic, multipoint)),
  };
  if (kind === 'terminated') return { ...common, kind, aal, enabled: isEnabled(request) };
  if (kind === 'soft-pvc') return { ...common, kind, leaves: calls };
  const leaves = others.map((place, leaf) => ({ place, enabled: isEnabled(request, leaf) }));
  return { ...common, kind: 'cross-connect', leaves };
}
