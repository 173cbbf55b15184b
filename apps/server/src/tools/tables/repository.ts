import { MAX_PAGE_SIZE, type QueryOf, type ResponseOf } from '@atm-console/contract';
import { instanceSortKey, lifecycleOf, type Catalogue, type MibTable } from '@atm-console/mib';
import { sql } from 'kysely';
import { loadState, loadStates, objectNames } from '../../devices/polling';
import { freshnessOf } from '../../devices/registry';
import type { Context } from '../../platform/context';
import { fieldProblem } from '../../platform/problem';
import {
  atOneMoment,
  fromJson,
  hasWords,
  ordering,
  pageOf,
  searchText,
  type Db,
} from '../../platform/store';

export async function listTables(
  context: Context,
  deviceId: string,
  query: QueryOf<'GET /devices/{id}/tables'>,
) {
  const { catalogue } = context;
  const states = await loadStates(context.db, deviceId);
  const words = searchText(query.q).split(/\s+/);
  const everyTableFailed = [...states.values()].every(({ problem }) => problem !== null);

  const modules = new Set(
    catalogue.tables.filter(({ name }) => states.get(name)?.row_count).map(({ module }) => module),
  );

  const tables = catalogue.tables.flatMap((table) => {
    const { name, module, help } = table;
    const state = states.get(name);
    const awaitsRows = modules.has(module) && lifecycleOf(table) !== undefined;
    const hasFailed = state?.problem && !everyTableFailed;
    const matches = words.every((word) => searchText(name, module, help).includes(word));
    if (!state || !matches || !(state.row_count > 0 || awaitsRows || hasFailed)) return [];
    const freshness = freshnessOf(context, 'full', state.polled_at, state.problem);
    return { name, module, help, rowCount: state.row_count, ...freshness };
  });
  return { items: tables.slice(query.offset, query.offset + query.limit), total: tables.length };
}

type RowsKey = 'GET /devices/{id}/tables/{table}';

export async function listRows(
  context: Context,
  deviceId: string,
  table: MibTable,
  query: QueryOf<RowsKey>,
): Promise<ResponseOf<RowsKey>> {
  return atOneMoment(context.db, async (db) => {
    let select = db
      .selectFrom('mib_rows')
      .select(['instance', 'data'])
      .where('device_id', '=', deviceId)
      .where('table_name', '=', table.name)
      .where(hasWords(query.q, 'search'));

    for (const condition of [query.where ?? []].flat()) {
      const [name = '', ...value] = condition.split('=');
      select = select.where(
        sql`cast(${valueOf(table, name, 'where')} as text)`,
        '=',
        value.join('='),
      );
    }
    if (query.sort) {
      const name = query.sort.replace(/^-/, '');
      select = select.orderBy(
        ordering(query.sort, { [name]: sortTerm(context.catalogue, table, name) }),
      );
    }

    const page = await pageOf(select.orderBy('sort_key'), query, ({ instance, data }) => ({
      instance,
      values: fromJson(data),
    }));
    const state = await loadState(db, deviceId, table.name);
    return {
      ...page,
      ...freshnessOf(context, 'full', state.polled_at, state.problem),
      columns: fromJson(state.columns),
      malformed: fromJson(state.malformed),
      oidNames: await oidNamesIn(context.catalogue, db, deviceId, table),
    };
  });
}

/** Of the whole table, which has few distinct ones, so that they hold for every page. */
async function oidNamesIn(catalogue: Catalogue, db: Db, deviceId: string, table: MibTable) {
  const names: Record<string, string> = {};
  const objects = [...table.index.map(({ object }) => object), ...table.columns];
  for (const { name } of objects.filter(({ syntax }) => syntax.type === 'ObjectIdentifier')) {
    const oids = await db
      .selectFrom('mib_rows')
      .select(sql<string | null>`${valueOf(table, name, 'table')}`.as('oid'))
      .distinct()
      .where('device_id', '=', deviceId)
      .where('table_name', '=', table.name)
      .limit(MAX_PAGE_SIZE)
      .execute();
    for (const { oid } of oids) {
      const found = catalogue.resolve(String(oid));
      if (found) names[String(oid)] = [found.node.name, found.suffix].filter(Boolean).join('.');
    }
  }
  return names;
}

export async function findRow(db: Db, deviceId: string, table: string, instance: string) {
  const row = await db
    .selectFrom('mib_rows')
    .select('data')
    .where('device_id', '=', deviceId)
    .where('table_name', '=', table)
    .where('sort_key', '=', instanceSortKey(instance))
    .executeTakeFirst();
  return row && fromJson(row.data);
}

function valueOf(table: MibTable, name: string, field: string) {
  if (!objectNames(table).includes(name)) {
    throw fieldProblem(422, { field, message: `${table.name} has no object named “${name}”.` });
  }
  return sql`data ->> ${sql.lit(name)}`;
}

function sortTerm(catalogue: Catalogue, table: MibTable, name: string) {
  const value = valueOf(table, name, 'sort');
  const { type = '', enumeration } = catalogue.findObject(name)?.syntax ?? {};
  const isNumber = /^(Integer|Counter|Gauge|TimeTicks)/.test(type) && !enumeration;
  return isNumber ? sql`cast(${value} as numeric)` : value;
}
