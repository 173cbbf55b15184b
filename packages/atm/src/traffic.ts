import { formatCellRate } from './rates';

export const SERVICE_CATEGORIES = ['cbr', 'rtVbr', 'nrtVbr', 'abr', 'ubr'] as const;
export type ServiceCategory = (typeof SERVICE_CATEGORIES)[number];

export const CATEGORY_NAMES: Record<ServiceCategory, string> = {
  cbr: 'CBR',
  rtVbr: 'rt-VBR',
  nrtVbr: 'nrt-VBR',
  abr: 'ABR',
  ubr: 'UBR',
};

/** The contract for one direction of a circuit. Rates are in cells a second. */
export interface Traffic {
  readonly category: ServiceCategory;
  /** Peak cell rate. Only UBR may go without. At 0, no cells flow in this direction. */
  readonly pcr?: number;
  /** Sustainable cell rate. */
  readonly scr?: number;
  /** Maximum burst size, in cells. */
  readonly mbs?: number;
  /** Minimum cell rate. */
  readonly mcr?: number;
  /** Cell delay variation tolerance, in tenths of a microsecond. */
  readonly cdvt?: number;
}

export const TRAFFIC_PARAMETERS = ['pcr', 'scr', 'mbs', 'mcr', 'cdvt'] as const;
export type TrafficParameter = (typeof TRAFFIC_PARAMETERS)[number];

type ParameterUse = Partial<Record<TrafficParameter, 'required' | 'optional'>>;
const VBR: ParameterUse = { pcr: 'required', scr: 'required', mbs: 'required', cdvt: 'optional' };

/** The parameters that each category takes (ATM Forum Traffic Management 4.0). */
export const CATEGORY_PARAMETERS: Record<ServiceCategory, ParameterUse> = {
  cbr: { pcr: 'required', cdvt: 'optional' },
  rtVbr: VBR,
  nrtVbr: VBR,
  abr: { pcr: 'required', mcr: 'optional', cdvt: 'optional' },
  ubr: { pcr: 'optional', cdvt: 'optional' },
};

type TrafficProblems = Partial<Record<TrafficParameter, string>>;

/** The direction that a one-way circuit does not use, as that from a multipoint leaf. */
export function noCells(category: ServiceCategory): Traffic {
  return { category, pcr: 0 };
}

export function hasNoCells(traffic: Traffic | null | undefined): boolean {
  return traffic?.pcr === 0;
}

/** Both directions of a request. One that it leaves out is the same, or for multipoint is unused. */
export function bothWays(asked: Traffic, reverse: Traffic | undefined, multipoint: boolean) {
  // Forward, a UBR rate of 0 is the usual way of setting no limit.
  const traffic = hasNoCells(asked) ? { category: asked.category } : asked;
  return { traffic, reverseTraffic: reverse ?? (multipoint ? noCells(asked.category) : traffic) };
}

/** Like `checkTraffic`, for the backward direction, which may carry nothing. */
export function checkReverseTraffic(traffic: Traffic): TrafficProblems {
  if (!hasNoCells(traffic)) return checkTraffic(traffic);
  const given = TRAFFIC_PARAMETERS.filter((parameter) => traffic[parameter]);
  return Object.fromEntries(
    given.map((name) => [name, `With a PCR of 0 no cells flow; leave out ${name.toUpperCase()}.`]),
  );
}

/** What is wrong with a contract, by parameter. Empty if nothing is. */
export function checkTraffic(traffic: Traffic): TrafficProblems {
  const problems: TrafficProblems = {};
  const category = CATEGORY_NAMES[traffic.category];
  const { pcr } = traffic;

  for (const parameter of TRAFFIC_PARAMETERS) {
    const use = CATEGORY_PARAMETERS[traffic.category][parameter];
    const value = traffic[parameter];
    const name = parameter.toUpperCase();
    if (use === 'required' && !value) {
      problems[parameter] = `${category} needs ${name} above 0.`;
    } else if (!use && value !== undefined) {
      problems[parameter] = `${category} has no ${name}; leave it out.`;
    } else if ((parameter === 'scr' || parameter === 'mcr') && pcr && value && value > pcr) {
      problems[parameter] = `${name} must not be above PCR, which is ${formatCellRate(pcr)}.`;
    } else if (parameter === 'cdvt' && value !== undefined && !pcr) {
      problems[parameter] = 'CDVT is a tolerance on PCR; give a PCR too.';
    }
  }
  return problems;
}

/** The cells a second that a port must set aside for this contract. */
export function bookedRate(traffic: Traffic): number {
  const { pcr, scr, mcr } = traffic;
  return (
    { cbr: pcr, rtVbr: scr ?? pcr, nrtVbr: scr ?? pcr, abr: mcr, ubr: 0 }[traffic.category] ?? 0
  );
}

export function sameTraffic(a: Traffic, b: Traffic): boolean {
  return (
    a.category === b.category &&
    hasNoCells(a) === hasNoCells(b) &&
    TRAFFIC_PARAMETERS.every((p) => (a[p] ?? 0) === (b[p] ?? 0))
  );
}

/** "nrt-VBR, PCR 4,000 cells/s (1.7 Mbit/s), SCR 2,000 cells/s (848 kbit/s), MBS 100 cells" */
export function describeTraffic({ category, pcr, scr, mbs, mcr, cdvt }: Traffic): string {
  return [
    CATEGORY_NAMES[category],
    pcr ? `PCR ${formatCellRate(pcr)}` : pcr === 0 ? 'no cells' : 'no rate limit',
    scr && `SCR ${formatCellRate(scr)}`,
    mbs && `MBS ${mbs.toLocaleString('en')} cells`,
    mcr && `MCR ${formatCellRate(mcr)}`,
    cdvt && `CDVT ${(cdvt / 10).toLocaleString('en')} µs`,
  ]
    .filter(Boolean)
    .join(', ');
}
