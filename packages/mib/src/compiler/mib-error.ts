export interface Place {
  readonly file: string;
  readonly line: number;
}

/** A fault in MIB text. The message starts with "file:line:". */
export class MibError extends Error implements Place {
  override readonly name = 'MibError';
  readonly file: string;
  readonly line: number;
  readonly reason: string;

  constructor({ file, line }: Place, reason: string) {
    super(`${file}:${line}: ${reason}`);
    this.file = file;
    this.line = line;
    this.reason = reason;
  }
}

export interface Warning extends Place {
  readonly message: string;
}

/** Is told what was tolerated. Where there is none, as for our own modules, nothing is. */
export type Warn = (place: Place, message: string) => void;

/** Lets a fault pass with a warning that says what was done about it, or else throws it. */
export function tolerate(warn: Warn | undefined, place: Place, fault: string, remedy: string) {
  if (!warn) throw new MibError(place, fault);
  warn(place, `${fault}; ${remedy}`);
}

const maxWarnings = 100;

/** Gathers warnings, each message once, and not without end. */
export function collectWarnings(): { readonly warn: Warn; readonly warnings: Warning[] } {
  const warnings: Warning[] = [];
  const warn: Warn = ({ file, line }, message) => {
    if (warnings.length > maxWarnings || warnings.some((each) => each.message === message)) return;
    const isLast = warnings.length === maxWarnings;
    warnings.push({ file, line, message: isLast ? 'further warnings are not listed' : message });
  };
  return { warn, warnings };
}
