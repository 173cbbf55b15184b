import { cellsToBits, formatBitRate } from '@atm-console/atm';
import { Fieldset, SimpleGrid, Stack, Text } from '@mantine/core';
import { Notice } from '../../../components/ui/status';
import type { Contract } from '../../../components/network/traffic-form/values';
import type { Network, PortRef } from '../use-network';
import classes from './bandwidth.module.css';
import { bookingsOf } from './bookings';

const inBits = (cells: number) => formatBitRate(cellsToBits(cells));

interface BandwidthProps {
  network: Network;
  /** The first is where forward cells come in. */
  ends: readonly PortRef[];
  contract: Contract;
  /** What the circuit has booked now, and would give back. */
  replaces?: Contract;
}

/** What each managed port has booked, what this contract adds, and what would be left. */
export function Bandwidth({ network, ends, contract, replaces }: BandwidthProps) {
  const released = replaces ? bookingsOf(ends, replaces) : [];
  return (
    <Fieldset legend="Guaranteed bandwidth">
      <SimpleGrid cols={{ base: 1, sm: 2 }} spacing="xl" verticalSpacing="sm">
        {bookingsOf(ends, contract).map((booking, position) => {
          const port = network.portAt(booking);
          if (!port?.atm) return null;
          const { cellRate, bookedIn, bookedOut } = port.atm;
          const { incoming = 0, outgoing = 0 } = released[position] ?? {};
          const name = `${network.deviceAt(booking)?.name} ${port.name}`;
          const loads = [
            { label: 'In', others: Math.max(0, bookedIn - incoming), own: booking.incoming },
            { label: 'Out', others: Math.max(0, bookedOut - outgoing), own: booking.outgoing },
          ];
          const isOverbooked = loads.some(
            ({ others, own }) => cellRate && own && others + own > cellRate,
          );
          return (
            <Stack key={name} gap={4}>
              <Text>
                <b>{name}</b>{' '}
                <Text span inherit c="dimmed">
                  {cellRate ? `carries ${inBits(cellRate)}` : 'does not report its speed'}
                  {network.portsAt(booking)?.stale && ' (stale)'}
                </Text>
              </Text>
              {cellRate
                ? loads.map((load) => <Load key={load.label} {...load} line={cellRate} />)
                : null}
              {isOverbooked && (
                <Notice tone="warning">
                  {name} would be overbooked. The switch may refuse it.
                </Notice>
              )}
            </Stack>
          );
        })}
      </SimpleGrid>
    </Fieldset>
  );
}

function Load({
  label,
  others,
  own,
  line,
}: {
  label: string;
  others: number;
  own: number;
  line: number;
}) {
  const left = line - others - own;
  const width = (cells: number) => `${(100 * cells) / Math.max(line, others + own)}%`;
  return (
    <div className={classes.load} data-tone={left < 0 ? 'warning' : 'info'}>
      <span>{label}</span>
      <div className={classes.bar} aria-hidden>
        <div data-tone="neutral" style={{ width: width(others) }} />
        {own > 0 && <div style={{ width: width(own), minWidth: 3 }} />}
      </div>
      <span>{left < 0 ? <b>{inBits(-left)} over</b> : `${inBits(left)} free`}</span>
      <span className={classes.figures}>
        {others ? inBits(others) : 'Nothing'} booked{own > 0 && <b> + {inBits(own)}</b>}
      </span>
    </div>
  );
}
