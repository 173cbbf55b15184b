/** Reads the rows of AVIDIA-IDSL-MIB as lines, counts and diagnostics. */
import type { IdslDiagnostic } from '@atm-console/contract';
import type { Row, TableName } from '@atm-console/mib';
import type { Snapshot } from '../../../devices/polling';
import { fromJson, type Db } from '../../../platform/store';
import { COUNT_SUFFIXES, trimmed, type Tallies } from '../tally';

/** The bits of avIdslDiagCode. */
export const CLEAR_STATISTICS = 1;
export const DIAGNOSTIC_BITS: Record<IdslDiagnostic, number> = { loopback: 2, 'corrupt-crc': 4 };

const MAX_NODE = 7;

export function diagnosticsIn(code: number): IdslDiagnostic[] {
  return (['loopback', 'corrupt-crc'] as const).filter((kind) => code & DIAGNOSTIC_BITS[kind]);
}

export interface LinePort {
  /** The port's name, with its ifIndex where that name does not tell it from another. */
  readonly key: string;
  readonly ifIndex: number;
  readonly name: string;
  readonly alias: string;
  readonly enabled: boolean;
}

export async function readLinePorts(db: Db, snapshot: Snapshot): Promise<LinePort[]> {
  const stored = await db
    .selectFrom('ports')
    .select(['if_index', 'data'])
    .where('device_id', '=', snapshot.device.id)
    .execute();
  const ports = new Map(stored.map(({ if_index, data }) => [if_index, fromJson(data)]));
  const lines = (await snapshot.rows('avIdslStatusTable')).map(({ values: { ifIndex } }) => {
    const { name = `Interface ${ifIndex}`, alias = '', adminStatus } = ports.get(ifIndex) ?? {};
    return { ifIndex, name, alias, enabled: adminStatus !== 'down' };
  });
  const names = lines.map(({ name }) => name);
  return lines.map((line) => {
    const isUnique = names.indexOf(line.name) === names.lastIndexOf(line.name);
    return { ...line, key: isUnique ? line.name : `${line.name} #${line.ifIndex}` };
  });
}

/** The counts in a table of running or finished intervals, the newest first. */
export async function readTallies(
  snapshot: Snapshot,
  ports: readonly LinePort[],
  table: TableName,
  intervals: number,
): Promise<Tallies[]> {
  const keys = new Map(ports.map(({ ifIndex, key }) => [ifIndex, key]));
  const prefix = table.replace(/Table$/, '');
  const found = Array.from({ length: intervals }, () => new Map<string, number[]>());
  const rows: readonly Row[] = await snapshot.rows(table);

  for (const { instance, values } of rows) {
    const [ifIndex = 0, node = 0, number = 1] = instance.split('.').map(Number);
    const [key, interval] = [keys.get(ifIndex), found[number - 1]];
    if (key === undefined || !interval || node > MAX_NODE) continue;
    const counts = interval.get(key) ?? [];
    COUNT_SUFFIXES.forEach((suffix, position) => {
      counts[node * COUNT_SUFFIXES.length + position] = Number(values[prefix + suffix]) || 0;
    });
    interval.set(key, counts);
  }
  return found.map((lines) =>
    Object.fromEntries(Array.from(lines, ([key, counts]) => [key, trimmed(counts)])),
  );
}

export function byInstance<Values>(rows: readonly Row<Values>[]): Map<number, Values> {
  return new Map(rows.map(({ instance, values }) => [Number(instance), values]));
}
