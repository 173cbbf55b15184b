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
      // Path 0 carries the port's own signalling, so it is never switched whole.
      if (vpi > 0 && !busyPaths.has(vpi)) return { vpi };
    } else if (!taken.has(`${vpi}/all`)) {
      for (let vci = FIRST_USER_VCI; vci <= limits.maxVci; vci++) {
        if (!taken.has(`${vpi}/${vci}`)) return { vpi, vci };
      }
    }
  }
  return undefined;
}
