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
  for (const { portKey, level, receive, transmit, count } of inventory.linkGroups.values()) {
    const load = loads.get(portKey) ?? { ...NO_LOAD };
    load[level === 'vp' ? 'vpls' : 'vcls'] += count;
    load.bookedIn += count * booked(receive);
    load.bookedOut += count * booked(transmit);
    loads.set(portKey, load);
  }
  return loads;
}

/** How many links, calls and control channels use each descriptor, by its index. */
export function descriptorUsers(inventory: Inventory): Map<number, number> {
  const users = new Map<number, number>();
  for (const { receive, transmit, count } of inventory.linkGroups.values()) {
    for (const index of new Set([receive, transmit])) {
      if (index !== undefined) users.set(index, (users.get(index) ?? 0) + count);
    }
  }
  for (const { index } of inventory.otherUses) users.set(index, (users.get(index) ?? 0) + 1);
  return users;
}
