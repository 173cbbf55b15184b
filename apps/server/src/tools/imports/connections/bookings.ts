import { bookedRate, bothWays, formatCellRate } from '@atm-console/atm';
import type { Draft, DraftEnd } from './draft';
import type { KnownDevices } from './known-devices';

/**
 * Adds up what the rows of one file book on each port. A dry run plans each row against a device
 * that has none of the others, so it cannot see that they overbook a port together.
 */
export function createBookings(network: KnownDevices) {
  const added = new Map<string, number>();

  function book(
    { deviceId = '', portKey }: DraftEnd,
    side: 'bookedIn' | 'bookedOut',
    rate: number,
  ) {
    const site = network.site(deviceId);
    const port = site?.ports.find(({ key }) => key === portKey);
    if (!port?.atm?.cellRate || rate === 0) return [];
    const key = `${deviceId} ${portKey} ${side}`;
    const earlier = added.get(key) ?? 0;
    added.set(key, earlier + rate);

    const total = port.atm[side] + earlier + rate;
    if (earlier === 0 || total <= port.atm.cellRate) return [];
    return [
      `With the rows before it, ${site?.name} ${port.name} would be overbooked for ` +
        `${side === 'bookedIn' ? 'incoming' : 'outgoing'} cells: ${formatCellRate(total)} ` +
        `guaranteed, on a line that carries ${formatCellRate(port.atm.cellRate)}.`,
    ];
  }

  /** Books a new connection on the ports that its row names, and warns of those that are then full. */
  return ({ from, leaves, path = [], traffic, reverseTraffic, multipoint }: Draft): string[] => {
    if (!traffic) return [];
    const contract = bothWays(traffic, reverseTraffic, multipoint);
    const [forward, backward] = [bookedRate(contract.traffic), bookedRate(contract.reverseTraffic)];
    return [
      ...book(from, 'bookedIn', forward),
      ...book(from, 'bookedOut', backward),
      ...[...path, ...leaves].flatMap((exit) => [
        ...book(exit, 'bookedOut', forward),
        ...book(exit, 'bookedIn', backward),
      ]),
    ];
  };
}
