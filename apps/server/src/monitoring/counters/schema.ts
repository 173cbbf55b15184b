import type { Activity, Rates } from '@atm-console/contract';
import type { Dating } from '../../platform/eras';
import type { Json, View } from '../../platform/store';

/** The mean rates over a stretch of time. Times are numbers here, since SQL does sums on them. */
export interface Span extends Rates {
  from_ms: number;
  to_ms: number;
}

/** What the next sample is compared with. */
export interface Baseline {
  /** How far `sampled_ms` may be from the moment of reading. */
  readonly slackMs: number;
  /** Changes whenever the counters may have started again. */
  readonly epoch: string;
  /** By MIB column, in decimal. */
  readonly counts: Readonly<Partial<Record<string, string>>>;
}

/**
 * A port or link that has counters. It holds its latest span, which ends at `sampled_ms` and goes
 * to `counter_spans` only when another follows. While nothing is counted, that span just grows.
 */
export interface SeriesRow extends Rates {
  id: number;
  device_id: string;
  /** See `counter_ports`. */
  port: string;
  /** "8" for a VPL, "8.35" for a VCL, and empty for the port itself. */
  link: string;
  baseline: Json<Baseline>;
  /** 0 once something has happened across which no rate may be taken. */
  continuous: 0 | 1;
  /** Null if the last sample gave no span. */
  from_ms: number | null;
  sampled_ms: number;
  activity: Activity;
  counted_since: string;
  last_active_at: string | null;
}

export interface SpanRow extends Span {
  series_id: number;
  /** Its position in `TIERS`. */
  tier: number;
  /** Less than its length if it was merged from spans with gaps between them. */
  covered_ms: number;
}

/** The last hour of a port's row in a table of event counters. */
export interface TallyHistory {
  readonly at: number;
  /** Absent once something has happened across which no increase may be taken. */
  readonly baseline?: Baseline;
  /** Oldest first. Counters that stood still are left out of `increases`. */
  readonly intervals: readonly {
    readonly to: number;
    readonly ms: number;
    readonly increases: Readonly<Partial<Record<string, number>>>;
  }[];
}

declare module '../../platform/store/schema' {
  interface Database {
    /** For each port key, the name under which history is kept, which outlasts a renumbering. */
    counter_ports: View<string> & { port: string };
    /** The key is the MIB table and the port's lasting name. */
    counter_tallies: View<TallyHistory>;
    counter_series: SeriesRow;
    /** Their times are by the device's dating, and those of a series by the host's clock. */
    counter_spans: SpanRow;
    /** A device has one once the host's clock has moved. */
    counter_datings: { device_id: string; dating: Json<Dating> };
  }
}
