import { bookedRate } from '@atm-console/atm';
import type { Contract } from '../../../components/network/traffic-form/values';
import type { PortRef } from '../use-network';

/** What a circuit has guaranteed on one port, in cells a second. */
interface Booking extends PortRef {
  incoming: number;
  outgoing: number;
}

/** Forward cells come in at the first end, and go out at each of the others. */
export function bookingsOf(ends: readonly PortRef[], contract: Contract): Booking[] {
  const forward = bookedRate(contract.traffic);
  const backward = bookedRate(contract.reverseTraffic ?? contract.traffic);
  const bookings = new Map<string, Booking>();

  ends.forEach(({ deviceId, portKey }, position) => {
    const key = `${deviceId} ${portKey}`;
    const booking = bookings.get(key) ?? { deviceId, portKey, incoming: 0, outgoing: 0 };
    booking.incoming += position === 0 ? forward : backward;
    booking.outgoing += position === 0 ? backward : forward;
    bookings.set(key, booking);
  });
  return [...bookings.values()];
}
