import type { CircuitDifference } from '@atm-console/contract';

type Line = CircuitDifference['differences'][number];

const [FORWARD, BACKWARD] = ['Traffic', 'Backward traffic'];

/** "CBR", "PCR 171 cells/s", "[atmNoClpNoScr, QoS class 1]" */
const partsOf = (contract: string) => contract.split(/, (?![^[]*\])| (?=\[)/);

function changedParts(line: Line): Line {
  const [before, after] = [partsOf(line.before), partsOf(line.after)];
  if (before[0] !== after[0]) return line;
  const only = (own: string[], other: string[]) =>
    own.filter((part) => !other.includes(part)).join(', ');
  const short = { ...line, before: only(before, after), after: only(after, before) };
  return short.before && short.after ? short : line;
}

/** A contract is long: it is given once if both ways agree, and with only the parameters that changed. */
export function condensed(lines: readonly Line[]): Line[] {
  const [forward, backward] = [FORWARD, BACKWARD].map((name) =>
    lines.find(({ field }) => field === name),
  );
  const isSymmetric = forward?.before === backward?.before && forward?.after === backward?.after;
  return lines.flatMap((line) => {
    if (line !== forward && line !== backward) return line;
    if (!isSymmetric) return changedParts(line);
    return line === forward ? { ...changedParts(line), field: 'Traffic, both ways' } : [];
  });
}
