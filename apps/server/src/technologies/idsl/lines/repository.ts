import { IDSL_HEALTHS, type Freshness, type IdslLine, type QueryOf } from '@atm-console/contract';
import type { TableName } from '@atm-console/mib';
import { loadState } from '../../../devices/polling';
import {
  freshnessOf,
  freshnessOfTables,
  requireDevice,
  type DeviceRow,
} from '../../../devices/registry';
import type { Context } from '../../../platform/context';
import type { Finder } from '../../../platform/feature';
import { Problem } from '../../../platform/problem';
import {
  fromJson,
  hasWords,
  ordering,
  pageOf,
  type Database,
  type Db,
} from '../../../platform/store';
import { HITS_PER_KIND } from '../../../tools/search';
import { PERIODS } from '../periods';
import type { LineView } from '../schema';

export interface StoredLine extends LineView {
  readonly deviceId: string;
  readonly deviceName: string;
  readonly key: string;
}

const selectLines = (db: Db) =>
  db
    .selectFrom('idsl_lines')
    .innerJoin('devices', 'devices.id', 'idsl_lines.device_id')
    .select(['device_id', 'devices.name', 'key', 'data']);

function toLine(
  row: Pick<Database['idsl_lines'], 'device_id' | 'key' | 'data'> & { name: string },
): StoredLine {
  return { ...fromJson(row.data), deviceId: row.device_id, deviceName: row.name, key: row.key };
}

export async function linesOf(db: Db, deviceId: string): Promise<StoredLine[]> {
  const lines = selectLines(db).where('device_id', '=', deviceId).orderBy('if_index');
  return (await lines.execute()).map(toLine);
}

export async function requireLine(
  db: Db,
  { deviceId, ifIndex }: { deviceId: string; ifIndex: string },
): Promise<StoredLine> {
  const { name } = await requireDevice(db, deviceId);
  const row =
    /^\d{1,10}$/.test(ifIndex) &&
    (await selectLines(db)
      .where('device_id', '=', deviceId)
      .where('if_index', '=', Number(ifIndex))
      .executeTakeFirst());
  if (!row) throw new Problem(404, `${name} has no IDSL line with ifIndex ${ifIndex}.`);
  return toLine(row);
}

/** The devices that have IDSL lines: all of them, or the one that is named. */
export function shelfDevices(db: Db, deviceId?: string): Promise<DeviceRow[]> {
  const devices = db
    .selectFrom('devices')
    .selectAll()
    .where('id', 'in', db.selectFrom('idsl_lines').select('device_id'))
    .orderBy('name');
  return (deviceId ? devices.where('id', '=', deviceId) : devices).execute();
}

/** How far the state, alarms and running counts of a shelf's lines can be trusted. */
export function shelfFreshness(context: Context, device: DeviceRow): Promise<Freshness> {
  const tables = [PERIODS.hour.current, PERIODS.day.current];
  return freshnessOfTables(context, device, ['avIdslStatusTable', 'avIdslAlarmTable', ...tables]);
}

/** For a table that is not read at every status poll. */
export async function tableFreshness(context: Context, deviceId: string, table: TableName) {
  const state = await loadState(context.db, deviceId, table);
  return freshnessOf(context, 'full', state.polled_at, state.problem);
}

const SORT_COLUMNS = {
  line: 'devices.name',
  circuitId: 'circuit_id',
  health: 'health_rank',
  hour: 'hour_es',
  day: 'day_es',
  crossesAt: 'crosses_at',
};

export async function listLines(
  context: Context,
  query: QueryOf<'GET /idsl/lines'>,
): Promise<{ items: IdslLine[]; total: number }> {
  const { deviceId, health, alarm, only, lineProfile, alarmProfile, sort = 'line' } = query;
  let lines = selectLines(context.db)
    .where(hasWords(query.q, 'idsl_lines.search', 'devices.search'))
    .orderBy(ordering(sort, SORT_COLUMNS));
  if (deviceId) lines = lines.where('device_id', '=', deviceId);
  if (health) lines = lines.where('health_rank', '=', IDSL_HEALTHS.indexOf(health));
  if (alarm) lines = lines.where('alarms', 'like', `% ${alarm} %`);
  if (only === 'errored') lines = lines.where('day_es', '>', 0);
  if (only === 'forecast') lines = lines.where('crosses_at', 'is not', null);
  if (lineProfile !== undefined) lines = lines.where('line_profile', '=', lineProfile);
  if (alarmProfile !== undefined) lines = lines.where('alarm_profile', '=', alarmProfile);
  if (sort === 'health') lines = lines.orderBy(ordering('-day', SORT_COLUMNS));
  lines = lines.orderBy('devices.name').orderBy('if_index', sort === '-line' ? 'desc' : 'asc');

  const page = await pageOf(lines, query, toLine);
  const freshness = new Map<string, Freshness>();
  const items: IdslLine[] = [];
  for (const line of page.items) {
    const known =
      freshness.get(line.deviceId) ??
      (await shelfFreshness(context, await requireDevice(context.db, line.deviceId)));
    freshness.set(line.deviceId, known);
    items.push({ ...line, ...known });
  }
  return { items, total: page.total };
}

export const findLines: Finder = async (db, text) => {
  const rows = await selectLines(db)
    .where('circuit_id', '!=', '')
    .where(hasWords(text, 'idsl_lines.search'))
    .orderBy('circuit_id')
    .limit(HITS_PER_KIND)
    .execute();
  return rows.map(toLine).map((line) => ({
    kind: 'idsl-line',
    title: line.circuitId,
    detail: `${line.deviceName} ${line.name} ${line.alias}`.trim(),
    deviceId: line.deviceId,
    key: String(line.ifIndex),
  }));
};

/** The connections that have a link on a line. */
export function connectionsOn(db: Db, { deviceId, ifIndex }: StoredLine) {
  return db
    .selectFrom('connection_links')
    .innerJoin('connections', 'connections.id', 'connection_id')
    .select(['connections.id', 'name', 'customer', 'state', 'vpi', 'vci'])
    .where('connection_links.device_id', '=', deviceId)
    .where('port_key', '=', String(ifIndex))
    .orderBy('vpi')
    .orderBy('vci')
    .execute();
}
