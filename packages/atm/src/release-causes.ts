import { CAUSE_TEXTS } from './release-cause-texts';

interface Release {
  readonly cause: number;
  readonly meaning: string;
  /** What an operator should look at. */
  readonly check?: string;
  /** The diagnostic bytes in words, or in hex where their form is not known. */
  readonly diagnostic?: string;
}

/** Explains the cause and the diagnostic bytes (in hex) of a RELEASE message. */
export function explainRelease(cause: number, diagnosticHex = ''): Release {
  const [meaning, check] = CAUSE_TEXTS[cause] ?? ['A cause that the standards do not define'];
  const bytes = (diagnosticHex.match(/../g) ?? []).map((pair) => parseInt(pair, 16));
  const diagnostic = bytes.length ? (readDiagnostic(cause, bytes) ?? listInHex(bytes)) : undefined;
  return { cause, meaning, check, diagnostic };
}

const CONDITIONS = [undefined, 'The condition is permanent', 'The condition is transient'];

/** A forward identifier is even, and the backward one follows it. */
const RATE_IDENTIFIERS: Partial<Record<number, string>> = {
  0x82: 'PCR for CLP=0',
  0x84: 'PCR',
  0x88: 'SCR for CLP=0',
  0x90: 'SCR',
  0xa0: 'MBS for CLP=0',
  0xb0: 'MBS',
};

function readDiagnostic(cause: number, bytes: number[]): string | undefined {
  const [first = 0, second = 0, third = 0, fourth = 0] = bytes;
  switch (cause) {
    case 1:
    case 3:
    case 21:
    case 49:
      return CONDITIONS[first & 0b11];
    case 37:
    case 51:
      return `Refused: ${bytes.map(nameRate).join(', ')}`;
    case 43:
    case 88:
    case 96:
    case 99:
    case 100:
      return `Information element ${listInHex(bytes)}`;
    case 82:
      return bytes.length < 4
        ? undefined
        : `VPCI ${first * 256 + second}, VCI ${third * 256 + fourth}`;
    case 97:
    case 101:
      return `Message type ${listInHex([first])}`;
    case 102: {
      const timer = String.fromCharCode(...bytes);
      return /^\d{3}$/.test(timer) ? `Timer T${timer}` : undefined;
    }
    default:
      return undefined;
  }
}

function nameRate(identifier: number): string {
  const name = RATE_IDENTIFIERS[identifier & ~1];
  return name ? `${identifier & 1 ? 'backward' : 'forward'} ${name}` : listInHex([identifier]);
}

function listInHex(bytes: number[]): string {
  return bytes.map((byte) => `0x${byte.toString(16).padStart(2, '0')}`).join(' ');
}
