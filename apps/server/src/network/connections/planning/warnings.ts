import {
  bookedRate,
  formatCellRate,
  lineCellRate,
  trafficOf,
  type Descriptor,
} from '@atm-console/atm';
import {
  linkAt,
  NO_LOAD,
  portLoads,
  trafficAt,
  type Circuit,
  type HeldPort,
  type Inventory,
  type PortLoad,
} from '../../inventory';
import { descriptorsAt, placesOf } from '../circuit';

/** What the ports of a circuit may not bear. The switch's own admission control has the last word. */
export function portWarnings(inventory: Inventory, circuit: Circuit): string[] {
  const before = portLoads(inventory);
  const after = new Map<string, PortLoad>();
  const booked = (descriptor: Descriptor | null) =>
    descriptor ? bookedRate(trafficOf(descriptor)) : 0;
  const released = (index?: number) => {
    const traffic = trafficAt(inventory, index);
    return traffic ? bookedRate(traffic) : 0;
  };

  for (const place of placesOf(circuit)) {
    const load = after.get(place.portKey) ?? { ...(before.get(place.portKey) ?? NO_LOAD) };
    const old = linkAt(inventory, place);
    const { receive, transmit } = descriptorsAt(circuit, place);
    load.bookedIn += booked(receive) - released(old?.receive);
    load.bookedOut += booked(transmit) - released(old?.transmit);
    if (!old) load[place.vci === undefined ? 'vpls' : 'vcls'] += 1;
    after.set(place.portKey, load);
  }

  return [...after].flatMap(([key, load]) => {
    const port = inventory.ports.get(key);
    return port ? warningsFor(port, before.get(key) ?? NO_LOAD, load) : [];
  });
}

function warningsFor(port: HeldPort, before: PortLoad, after: PortLoad): string[] {
  const { name, limits } = port;
  const exceeds = (measure: keyof PortLoad, limit = Infinity) =>
    after[measure] > before[measure] && after[measure] > limit;
  const cellRate = port.speed && lineCellRate(port.speed);
  const overbooked = (measure: 'bookedIn' | 'bookedOut', direction: string) =>
    cellRate !== undefined &&
    exceeds(measure, cellRate) &&
    `${name} would be overbooked for ${direction} cells: ${formatCellRate(after[measure])} guaranteed, on a line that carries ${formatCellRate(cellRate)}.`;

  return [
    overbooked('bookedIn', 'incoming'),
    overbooked('bookedOut', 'outgoing'),
    exceeds('vpls', limits?.maxVpcs) &&
      `${name} says that it takes at most ${limits?.maxVpcs} paths.`,
    exceeds('vcls', limits?.maxVccs) &&
      `${name} says that it takes at most ${limits?.maxVccs} channels.`,
    port.oper === 'down' && `${name} is down, so the connection carries nothing until it is up.`,
  ].filter((warning) => warning !== false);
}
