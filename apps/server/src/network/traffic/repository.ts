import type { ParsedBodyOf, QueryOf, TrafficTemplate } from '@atm-console/contract';
import { fieldProblem, notFound } from '../../platform/problem';
import {
  fromJson,
  hasWords,
  pageOf,
  searchText,
  toJson,
  type Database,
  type Db,
} from '../../platform/store';

type TemplateRow = Database['traffic_templates'];

export function listTemplates(db: Db, query: QueryOf<'GET /traffic-templates'>) {
  const select = db
    .selectFrom('traffic_templates')
    .selectAll()
    .where(hasWords(query.q, 'search'))
    .orderBy('search');
  return pageOf(select, query, toTemplate);
}

export async function requireTemplate(db: Db, id: string): Promise<TrafficTemplate> {
  const row = await db
    .selectFrom('traffic_templates')
    .selectAll()
    .where('id', '=', id)
    .executeTakeFirst();
  if (!row) throw notFound('traffic template', id);
  return toTemplate(row);
}

function toTemplate({ id, name, description, ...row }: TemplateRow): TrafficTemplate {
  return {
    id,
    name,
    description,
    traffic: fromJson(row.traffic),
    reverseTraffic: row.reverse_traffic && fromJson(row.reverse_traffic),
  };
}

export async function removeTemplate(db: Db, id: string): Promise<void> {
  const { numDeletedRows } = await db
    .deleteFrom('traffic_templates')
    .where('id', '=', id)
    .executeTakeFirstOrThrow();
  if (numDeletedRows === 0n) throw notFound('traffic template', id);
}

/** Call it in a transaction, so that two templates cannot take one name. */
export async function insertTemplate(
  db: Db,
  id: string,
  template: ParsedBodyOf<'POST /traffic-templates'>,
): Promise<TrafficTemplate> {
  const { name, description, traffic, reverseTraffic } = template;
  if (reverseTraffic && reverseTraffic.category !== traffic.category) {
    throw fieldProblem(422, {
      field: 'reverseTraffic.category',
      message: 'Both directions must have the same service category.',
    });
  }
  if (
    await db
      .selectFrom('traffic_templates')
      .select('id')
      .where('name', '=', name)
      .executeTakeFirst()
  ) {
    throw fieldProblem(409, { field: 'name', message: `Another template is named ${name}.` });
  }

  await db
    .insertInto('traffic_templates')
    .values({
      id,
      name,
      description,
      traffic: toJson(traffic),
      reverse_traffic: reverseTraffic && toJson(reverseTraffic),
      search: searchText(name, description),
    })
    .execute();
  return { id, ...template };
}
