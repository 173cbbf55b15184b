import type { LiveColumns, StoredRow } from '../../snmp/agent/table';
import { seededFraction } from '../../simulation/seeded-fraction';
import type { Meter } from '../../equipment/meter';

interface Metered {
  readonly received: Meter;
  readonly transmitted: Meter;
}

/** The share of cells that is sent with CLP=1, and the most that policing discards. */
const LOW_PRIORITY_SHARE = 0.04;
const WORST_DISCARD_SHARE = 2e-4;

const part = (meter: Meter, share: number) => Math.floor(meter.cells * share);

/** Every count is a fixed share of a meter, so none of them ever falls. */
const COUNTS = {
  in: ({ received }: Metered) => received.cells,
  inClp0: ({ received }: Metered) => part(received, 1 - LOW_PRIORITY_SHARE),
  inClp1: ({ received }: Metered) => part(received, LOW_PRIORITY_SHARE),
  out: ({ transmitted }: Metered) => transmitted.cells,
  outClp0: ({ transmitted }: Metered) => part(transmitted, 1 - LOW_PRIORITY_SHARE),
  discarded: ({ received }: Metered, badness: number) =>
    part(received, badness * WORST_DISCARD_SHARE),
  damaged: ({ received }: Metered, badness: number) =>
    part(received, (badness * WORST_DISCARD_SHARE) / 10),
  none: () => 0,
};

/** Live counter columns, each named by what it counts. */
export function cellCounts(
  seed: number,
  metered: (row: StoredRow) => Metered | undefined,
  columns: Readonly<Record<string, keyof typeof COUNTS>>,
): LiveColumns {
  const read = (count: keyof typeof COUNTS) => (row: StoredRow) => {
    const meters = metered(row);
    return meters && COUNTS[count](meters, seededFraction(seed, row.instance) ** 4);
  };
  return Object.fromEntries(Object.entries(columns).map(([name, count]) => [name, read(count)]));
}
