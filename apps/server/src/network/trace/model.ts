/**
 * A route is a circuit's way through the network, before anything is said of its state:
 *
 *   Passage        Crossing        Passage        Crossing        Passage
 *   entry ─ exit ════ trunk ════ entry ─ exit ════ trunk ════ entry ─ exit
 */
import type { TraceNode, Trunk } from '@atm-console/contract';
import type { Place } from '../inventory';

/** A link's place on a managed device. Inside a VP tunnel it has the VCI that is carried. */
export interface DeviceLink extends Place {
  readonly deviceId: string;
}

/** As much as is known of where cells enter or leave a node. */
export interface Spot extends Partial<Omit<Place, 'portKey'>> {
  readonly portKey: string | null;
  /** Of a port that the console cannot read. */
  readonly portName?: string;
}

export interface Passage {
  readonly nodeId: string;
  readonly deviceId: string | null;
  readonly entry?: Spot;
  readonly exit?: Spot;
  readonly joint: TraceNode['joint'];
  readonly inTunnel?: boolean;
  readonly predicted?: boolean;
  /** Why a call that starts here is not connected. */
  readonly callProblem?: string;
}

export interface Crossing {
  readonly trunk: Trunk;
  readonly predicted?: boolean;
}

export type Route = readonly (Passage | Crossing)[];

export const isCrossing = (step: Passage | Crossing): step is Crossing => 'trunk' in step;

export function passagesOf(route: Route): Passage[] {
  return route.filter((step): step is Passage => !isCrossing(step));
}

export function reversed(route: Route): Route {
  return route
    .map((step) => (isCrossing(step) ? step : { ...step, entry: step.exit, exit: step.entry }))
    .reverse();
}

export function spotOf({ portKey, vpi, vci }: Place): Spot {
  return { portKey, vpi, vci };
}

/** Nothing unless the spot names a link of a managed device. */
export function deviceLinkOf(
  { deviceId }: Passage,
  spot: Spot | undefined,
): DeviceLink | undefined {
  if (!deviceId || !spot?.portKey || spot.vpi === undefined) return undefined;
  return { deviceId, portKey: spot.portKey, vpi: spot.vpi, vci: spot.vci };
}
