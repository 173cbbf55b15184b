/** Links and their traffic, which the specs of several modules share. */

/** The descriptor types of ATM-TC-MIB, each with its parameters in order. */
export const RFC_1695_TYPES = {
  atmNoTrafficDescriptor: [],
  atmNoClpNoScr: ['pcr'],
  atmClpNoTaggingNoScr: ['pcr', 'pcr0'],
  atmClpTaggingNoScr: ['pcr', 'pcr0'],
  atmNoClpScr: ['pcr', 'scr', 'mbs'],
  atmClpNoTaggingScr: ['pcr', 'scr', 'mbs'],
  atmClpTaggingScr: ['pcr', 'scr', 'mbs'],
} as const;

export const TYPES = {
  ...RFC_1695_TYPES,
  atmClpNoTaggingMcr: ['pcr', 'cdvt', 'mcr'],
  atmClpTransparentNoScr: ['pcr', 'cdvt'],
  atmClpTransparentScr: ['pcr', 'scr', 'mbs', 'cdvt'],
  atmNoClpTaggingNoScr: ['pcr', 'cdvt'],
  atmNoClpNoScrCdvt: ['pcr', 'cdvt'],
  atmNoClpScrCdvt: ['pcr', 'scr', 'mbs', 'cdvt'],
  atmClpNoTaggingScrCdvt: ['pcr', 'scr', 'mbs', 'cdvt'],
  atmClpTaggingScrCdvt: ['pcr', 'scr', 'mbs', 'cdvt'],
} as const;

export type DescriptorType = keyof typeof TYPES;

export type Category = 'cbr' | 'rtVbr' | 'nrtVbr' | 'abr' | 'ubr';

/** Rates are in cells a second. */
export interface TrafficSpec {
  readonly category: Category;
  readonly pcr: number;
  readonly scr?: number;
  readonly mbs?: number;
  readonly mcr?: number;
  /** By default the plainest that has the rates given. */
  readonly type?: DescriptorType;
  /** The peak rate of CLP=0 cells, and the tolerance in tenths of a microsecond, for types that have them. */
  readonly pcr0?: number;
  readonly cdvt?: number;
  /** Only RFC 2515 has it. */
  readonly frameDiscard?: boolean;
}

export interface LinkSpec {
  readonly ifIndex: number;
  readonly vpi: number;
  readonly vci?: number;
}
