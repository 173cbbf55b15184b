// `npm run bench` runs every benchmark, and `npm run bench -- NAME…` only those named.
import { cpus, totalmem } from 'node:os';
import { benchCrossConnects } from './cross-connects';
import { benchPolling } from './polling';
import type { Figure } from './support';
import { benchTraps } from './traps';

const BENCHMARKS: Record<string, () => Promise<Figure[]>> = {
  polling: benchPolling,
  'cross-connects': benchCrossConnects,
  traps: benchTraps,
};

function describe({ work, value, unit, atMost }: Figure): string {
  const verdict =
    atMost === undefined ? '' : ` (${value <= atMost ? 'within' : 'MISSES'} ${atMost})`;
  return `${work}: ${Number(value.toPrecision(3))} ${unit}${verdict}`;
}

const asked = process.argv.slice(2);
const memory = Math.round(totalmem() / 2 ** 30);
console.log(`${cpus().length} x ${cpus()[0]?.model}, ${memory} GiB, Node.js ${process.version}`);

for (const name of asked.length > 0 ? asked : Object.keys(BENCHMARKS)) {
  const benchmark = BENCHMARKS[name];
  if (!benchmark) throw new Error(`The benchmarks are ${Object.keys(BENCHMARKS).join(', ')}.`);
  for (const figure of await benchmark()) console.log(describe(figure));
}
