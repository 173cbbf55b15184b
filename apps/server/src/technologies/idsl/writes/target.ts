/** What the plans of every IDSL write have in common. */
import type { TableName, Values } from '@atm-console/mib';
import type { Guard, Step, PlanningContext } from '../../../devices/changes';
import { asText } from '../../../network/inventory';
import { Problem } from '../../../platform/problem';
import type { Db } from '../../../platform/store';
import { someOf } from '../../../platform/words';
import type { StoredLine } from '../lines/repository';

/** A live shelf, whose lock is held. */
export interface LiveShelf {
  readonly db: Db;
  readonly planning: PlanningContext;
  readonly deviceId: string;
  readonly deviceName: string;
}

const MOST_NAMED = 12;

export const listNames = (names: readonly string[]): string => someOf(names, MOST_NAMED);

export async function requireRow(
  { planning, deviceId, deviceName }: LiveShelf,
  table: TableName,
  instance: string | number,
  thing: string,
): Promise<Values> {
  const isIndex = /^\d{1,9}$/.test(String(instance));
  const row = isIndex && (await planning.readRow(deviceId, table, String(instance)));
  if (!row) throw new Problem(404, `${deviceName} has no ${thing}.`);
  return row;
}

/** Makes sure that the lines' ifIndexes still mean the ports that they did at the last poll. */
export async function guardLines(
  target: LiveShelf,
  lines: readonly StoredLine[],
): Promise<Guard[]> {
  const guards: Guard[] = [];
  for (const { ifIndex, name } of lines) {
    const guard = await readName(target, String(ifIndex));
    if (!guard) continue;
    if (asText(Object.values(guard.values)[0]) !== name) {
      const detail = `On ${target.deviceName}, ifIndex ${ifIndex} is no longer ${name}. Its ports may have been renumbered: poll it, and try again.`;
      throw new Problem(409, detail);
    }
    guards.push(guard);
  }
  return guards;
}

const NAMING_COLUMNS = [
  ['ifXTable', 'ifName'],
  ['ifTable', 'ifDescr'],
] as const;

async function readName({ planning, deviceId }: LiveShelf, instance: string) {
  for (const [table, column] of NAMING_COLUMNS) {
    const name = (await planning.readRow(deviceId, table, instance))?.[column];
    if (asText(name)) return { deviceId, table, instance, values: { [column]: name } };
  }
  return undefined;
}

/** The step that sets those of `wanted` that differ from `live`, if any do. */
export function editSteps(
  row: Pick<Step, 'deviceId' | 'summary' | 'table' | 'instance'>,
  live: Values,
  wanted: Values,
): Step[] {
  const columns = Object.keys(wanted).filter(
    (c) => wanted[c] !== undefined && wanted[c] !== live[c],
  );
  const pick = (values: Values) => Object.fromEntries(columns.map((c) => [c, values[c]]));
  return columns.length > 0 ? [{ ...row, before: pick(live), after: pick(wanted) }] : [];
}
