export type Level = 'vp' | 'vc';

/** VCIs below this are kept for signalling, OAM, ILMI and PNNI. */
export const FIRST_USER_VCI = 32;

/** A virtual path, or with a VCI a virtual channel, on some port. */
export interface Identifier {
  readonly vpi: number;
  readonly vci?: number;
}

export interface IdentifierLimits {
  readonly maxVpi: number;
  readonly maxVci: number;
}

/** What a cell's header has room for, between two switches. */
export const HEADER_LIMITS: IdentifierLimits = { maxVpi: 4095, maxVci: 65_535 };

/** A user's port has four bits fewer for the VPI. */
export const UNI_LIMITS: IdentifierLimits = { ...HEADER_LIMITS, maxVpi: 255 };

/** The lowest and highest VPI and VCI for a user's circuit. Path 0 carries the port's signalling. */
export function userRanges(level: Level, { maxVpi, maxVci }: IdentifierLimits = HEADER_LIMITS) {
  return { vpi: [level === 'vp' ? 1 : 0, maxVpi], vci: [FIRST_USER_VCI, maxVci] } as const;
}

/** Whether the port itself needs this path or channel. */
export function isReserved({ vpi, vci }: Identifier): boolean {
  return vci === undefined ? vpi === 0 : vci < FIRST_USER_VCI;
}

/** Whether a VCI is reserved but can be used if the operator insists. VCI 0 marks idle cells. */
export function needsConfirmation(vci: number | undefined): boolean {
  return vci !== undefined && vci > 0 && vci < FIRST_USER_VCI;
}

/** The parts of an identifier that are beyond a port's limits, each with the highest allowed. */
export function beyondLimits({ vpi = 0, vci = 0 }: Partial<Identifier>, limits: IdentifierLimits) {
  const parts = [
    { part: 'vpi', value: vpi, max: limits.maxVpi },
    { part: 'vci', value: vci, max: limits.maxVci },
  ] as const;
  return parts.filter(({ value, max }) => value > max);
}

/** "8/35" for a channel, "VPI 8" for a path. */
export function formatIdentifier({ vpi, vci }: Identifier): string {
  return vci === undefined ? `VPI ${vpi}` : `${vpi}/${vci}`;
}

/** Two links on one port collide if they are the same, or one is a path that holds the other. */
export function collides(a: Identifier, b: Identifier): boolean {
  return a.vpi === b.vpi && (a.vci === undefined || b.vci === undefined || a.vci === b.vci);
}

/** The lowest identifier that collides with none in use, within `onlyVpi` if that is given. */
export function firstFreeIdentifier(
  level: Level,
  inUse: readonly Identifier[],
  limits: IdentifierLimits,
  onlyVpi?: number,
): Identifier | undefined {
  const taken = new Set(inUse.map(({ vpi, vci }) => `${vpi}/${vci ?? 'all'}`));
  const busyPaths = new Set(inUse.map(({ vpi }) => vpi));
  const lastVpi = Math.min(onlyVpi ?? limits.maxVpi, limits.maxVpi);

  for (let vpi = onlyVpi ?? 0; vpi <= lastVpi; vpi++) {
    if (level === 'vp') {
      if (!isReserved({ vpi }) && !busyPaths.has(vpi)) return { vpi };
    } else if (!taken.has(`${vpi}/all`)) {
      for (let vci = FIRST_USER_VCI; vci <= limits.maxVci; vci++) {
        if (!taken.has(`${vpi}/${vci}`)) return { vpi, vci };
      }
    }
  }
  return undefined;
}
