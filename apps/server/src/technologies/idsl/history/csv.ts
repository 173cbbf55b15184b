import type { IdslHistory } from '@atm-console/contract';
import { writeRecords } from '@atm-console/files/csv';
import type { StoredLine } from '../lines/repository';
import { countsAt, DIRECTIONS } from '../tally';

const COUNTS = DIRECTIONS.flatMap((direction) =>
  (['be', 'es', 'ses'] as const).map((count) => ({
    header: `${count}_${direction}`,
    direction,
    count,
  })),
);

const COLUMNS = ['device', 'line', 'circuit_id', 'starts_at', 'ends_at', 'state', 'node'].concat(
  COUNTS.map(({ header }) => header),
);

/** A missing interval is one row with no counts, so that nobody takes it for a clean one. */
export function historyCsv(line: StoredLine, { items }: IdslHistory): string {
  const rows = items.flatMap(({ startsAt, endsAt, state, worst, nodes }) => {
    const interval = {
      device: line.deviceName,
      line: line.name,
      circuit_id: line.circuitId,
      starts_at: startsAt,
      ends_at: endsAt,
      state,
    };
    if (!worst) return [interval];
    return Array.from({ length: Math.max(nodes.length, line.segments + 1) }, (_, node) => {
      const counts = nodes[node] ?? countsAt([], node);
      const cells = COUNTS.filter(({ direction, count }) => worst[direction][count] !== null).map(
        ({ header, direction, count }) => [header, counts[direction][count] ?? 0] as const,
      );
      return { ...interval, node, ...Object.fromEntries(cells) };
    });
  });
  return writeRecords(COLUMNS, rows);
}
