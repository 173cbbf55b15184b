import { bookedRate } from '@atm-console/atm';
import { trafficAt } from './inventory';
import type { Inventory } from './model';

/** What a port's links take of it. Rates are guaranteed cells a second. */
export interface PortLoad {
  vpls: number;
  vcls: number;
  bookedIn: number;
  bookedOut: number;
}

export const NO_LOAD: Readonly<PortLoad> = { vpls: 0, vcls: 0, bookedIn: 0, bookedOut: 0 };

export function portLoads(inventory: Inventory): Map<string, PortLoad> {
  const booked = (index: number | undefined) => {
    const traffic = trafficAt(inventory, index);
    return traffic ? bookedRate(traffic) : 0;
  };
  const loads = new Map<string, PortLoad>();
  for (const { place, receive, transmit } of inventory.links.values()) {
    const load = loads.get(place.portKey) ?? { ...NO_LOAD };
    load[place.vci === undefined ? 'vpls' : 'vcls'] += 1;
    load.bookedIn += booked(receive);
    load.bookedOut += booked(transmit);
    loads.set(place.portKey, load);
  }
  return loads;
}

/** How many links, calls and control channels use each descriptor, by its index. */
export function descriptorUsers(inventory: Inventory): Map<number, number> {
  const users = new Map<number, number>();
  for (const { receive, transmit } of inventory.links.values()) {
    for (const index of new Set([receive, transmit])) {
      if (index !== undefined) users.set(index, (users.get(index) ?? 0) + 1);
    }
  }
  for (const { index } of inventory.otherUses) users.set(index, (users.get(index) ?? 0) + 1);
  return users;
}
