import type { LinkSpec, TrafficSpec } from './traffic';

export interface XylanSpec {
  /** The slots whose modules have traffic shapers. By default none has. */
  readonly shaperSlots?: readonly number[];
  /** Shapers, 1 to 7, that are not at their factory rates. */
  readonly shapers?: readonly ShaperSpec[];
  /** The ports whose received signal drives the 19.44 MHz bus line, first choice first. */
  readonly clockSources?: readonly number[];
  /** The ports that take their transmit clock from that line. */
  readonly busTimed?: readonly number[];
  /** Calls through the switch, each of which stands while both of its ports are up. */
  readonly svcs?: readonly XylanSvcSpec[];
  /** Cells a second that arrive on a VCI that is not set up, by ifIndex. */
  readonly strayCells?: Readonly<Record<number, number>>;
  /** Ports whose best-effort traffic meets full buffers. */
  readonly congested?: readonly number[];
  /** Links whose source sends more than its contract allows. */
  readonly overdriven?: readonly LinkSpec[];
}

export interface ShaperSpec {
  readonly ifIndex: number;
  readonly number: number;
  readonly pcr: number;
  readonly scr?: number;
  readonly mbs?: number;
  readonly members: readonly { readonly vpi: number; readonly vci: number }[];
}

export interface XylanSvcSpec {
  readonly low: LinkSpec;
  readonly high: LinkSpec;
  readonly traffic: TrafficSpec;
}
