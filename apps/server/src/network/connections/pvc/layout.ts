import type { Identifier } from '@atm-console/atm';
import type { Guard } from '../../../devices/changes';
import { levelOf, type Place } from '../../inventory';
import type { LiveDevice } from '../planning/live';
import type { Leg, ManagedEnd } from './trunk-graph';
import { freeOn, type PvcPlanning } from './identifiers';
import { portId } from './paths';

export interface Terminal {
  readonly deviceId: string;
  readonly place: Place;
}

/** A PVC's two links on one device. They are the same one where it ends in the device itself. */
export interface Crossing {
  readonly device: LiveDevice;
  readonly entry: Place;
  readonly exit: Place;
}

export const isAt = (end: ManagedEnd, { deviceId, place }: Terminal) =>
  portId(end) === portId({ deviceId, portKey: place.portKey });

/** Lays a PVC along its trunks, with a free VPI/VCI on each for which `given` has none. */
export async function layOut(
  bench: PvcPlanning,
  [from, to]: readonly [Terminal, Terminal],
  legs: readonly Leg[],
  given: (leg: Leg) => Identifier | undefined,
): Promise<{ crossings: Crossing[]; guards: Guard[] }> {
  const crossings: Crossing[] = [];
  const guards: Guard[] = [];
  let reached = from;

  for (const leg of legs) {
    const { exit, entry } = leg;
    const ownEnds = [from, to].filter((end) => isAt(exit, end) || isAt(entry, end));
    const { vpi, vci } =
      given(leg) ??
      (await freeOn(
        bench,
        leg,
        levelOf(from.place),
        ownEnds.map(({ place }) => place),
      ));
    const placeAt = ({ portKey }: ManagedEnd): Place => ({ portKey, vpi, vci });
    for (const end of [exit, entry])
      guards.push(...(await bench.deviceAt(end.deviceId).guardPorts([placeAt(end)])));

    crossings.push({
      device: bench.deviceAt(exit.deviceId),
      entry: reached.place,
      exit: placeAt(exit),
    });
    reached = { deviceId: entry.deviceId, place: placeAt(entry) };
  }
  crossings.push({ device: bench.deviceAt(to.deviceId), entry: reached.place, exit: to.place });
  return { crossings, guards };
}

/** " through b and c", for a title. */
export function through(crossings: readonly Crossing[]): string {
  const names = crossings.slice(1, -1).map(({ device }) => device.name);
  return names.length > 0 ? ` through ${new Intl.ListFormat('en-GB').format(names)}` : '';
}
