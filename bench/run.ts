// `npm run bench` runs every benchmark, and `npm run bench -- NAME…` only those named.
import { cpus, totalmem } from 'node:os';
import { benchChanges, benchNaming } from './changes';
import { benchCrossConnects } from './cross-connects';
import { benchFirstLoad } from './first-load';
import { benchCpu, benchPolling } from './polling';
import { benchScale } from './scale';
import type { Figure } from './support';
import { benchMap } from './topology';
import { benchTrace } from './trace';
import { benchTraps } from './traps';

const BENCHMARKS: Record<string, () => Promise<Figure[]>> = {
  polling: benchPolling,
  cpu: benchCpu,
  'cross-connects': benchCrossConnects,
  changes: benchChanges,
  naming: benchNaming,
  traps: benchTraps,
  map: benchMap,
  trace: benchTrace,
  'first-load': benchFirstLoad,
  scale: benchScale,
};

function describe({ work, value, unit, atMost }: Figure): string {
  const verdict =
    atMost === undefined
      ? ''
      : ` (${value <= atMost ? 'within' : 'MISSES'} ${Number(atMost.toPrecision(3))})`;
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
