import { prefixCovers } from '@atm-console/atm';
import type { AddressEntry, QueryOf } from '@atm-console/contract';
import { sql } from 'kysely';
import type { Context } from '../../platform/context';
import { hasWords, pageOf, type Db } from '../../platform/store';
import { matching, parsePattern } from './matching';
import { ownersOf } from './owners';
import { presenterOf } from './present';
import { formatValue, isPrefix, readValue } from './value';

type Query = QueryOf<'GET /addresses'>;

/** The sightings that a query picks. Text that is no address is looked for in roles and devices. */
function sightingsFor(db: Db, { q, role, device }: Query) {
  const pattern = parsePattern(q ?? '');
  let select = db.selectFrom('addresses');
  if (role) select = select.where('role', '=', role);
  if (device) select = select.where('device_id', '=', device);
  if (pattern) return select.where(matching(pattern));
  for (const word of q?.split(/\s+/).filter(Boolean) ?? []) {
    const devices = db.selectFrom('devices').select('id').where(hasWords(word, 'devices.search'));
    select = select.where((eb) =>
      eb.or([hasWords(word, 'addresses.search'), eb('device_id', 'in', devices)]),
    );
  }
  return select;
}

/** One entry for each address or prefix. A search for an address puts the closest first. */
export async function listAddresses(context: Context, query: Query) {
  const { db } = context;
  const pattern = parsePattern(query.q ?? '');
  const grouped = sightingsFor(db, query).select(['digits', 'bits', 'value']).distinct();
  let select = db.selectFrom(grouped.as('entries')).select('value');
  if (pattern)
    select = select.orderBy(sql`digits = ${pattern.hex}`, 'desc').orderBy('bits', 'desc');
  const page = await pageOf(select.orderBy('digits').orderBy('bits'), query, ({ value }) => value);
  if (page.items.length === 0) return { items: [], total: page.total };

  const firsts = await firstSightings(db, query, page.items);
  const present = await presenterOf(context, [...firsts.values()]);
  const owners = await ownersOf(context, page.items);
  const items = page.items.flatMap((value): AddressEntry[] => {
    const first = firsts.get(value);
    if (!first) return [];
    const prefix = readValue(value);
    return [
      {
        value,
        text: formatValue(value),
        kind: isPrefix(value) ? 'prefix' : 'address',
        covers:
          pattern !== undefined && prefix.bits < pattern.bits && prefixCovers(prefix, pattern),
        owner: owners.get(value) ?? null,
        first: present(first),
        sightings: Number(first.sightings),
      },
    ];
  });
  return { items, total: page.total };
}

async function firstSightings(db: Db, query: Query, values: readonly string[]) {
  // These values have already matched the address, and that test is the expensive one.
  const q = parsePattern(query.q ?? '') ? undefined : query.q;
  const ranked = sightingsFor(db, { ...query, q })
    .where('value', 'in', values)
    .selectAll()
    .select([
      sql<number>`row_number() over (partition by value order by rank, key, device_id)`.as('place'),
      sql<number | string>`count(*) over (partition by value)`.as('sightings'),
    ]);
  const rows = await db
    .selectFrom(ranked.as('ranked'))
    .selectAll()
    .where('place', '=', 1)
    .execute();
  return new Map(rows.map((row) => [row.value, row]));
}

export async function listSightings(context: Context, query: QueryOf<'GET /addresses/sightings'>) {
  const select = context.db
    .selectFrom('addresses')
    .innerJoin('devices', 'devices.id', 'addresses.device_id')
    .selectAll('addresses')
    .where('value', '=', query.value)
    .orderBy('rank')
    .orderBy('devices.name')
    .orderBy('key');
  const { items, total } = await pageOf(select, query, (row) => row);
  return { items: items.map(await presenterOf(context, items)), total };
}
