import { ADDRESS_ROLES, type AddressOwner } from '@atm-console/contract';
import { sql } from 'kysely';
import type { Context } from '../../platform/context';
import type { Db } from '../../platform/store';
import { under } from './matching';
import { presenterOf } from './present';
import type { AddressRow } from './schema';
import { END_SYSTEM_DIGITS, isPrefix, NSAP_DIGITS, readValue, valuesOver, wholeOf } from './value';

/** The roles that make a device the owner come first. */
const OWNING_RANKS = Object.values(ADDRESS_ROLES).filter(({ owns }) => owns).length;
/** Each value brings a prefix of every length, and this many keep within SQLite's limits. */
const VALUES_PER_STATEMENT = 100;

type OwnerMatch = { readonly row: AddressRow; readonly by: AddressOwner['by'] };

/**
 * The owner of each address or prefix. Without an exact match, it is the owner of the same address
 * with another selector, or else of the longest prefix over it. Values with no owner are left out.
 */
export async function ownersOf(
  context: Context,
  values: readonly string[],
): Promise<Map<string, AddressOwner>> {
  const { db } = context;
  const found = await db
    .selectFrom('addresses')
    .where('rank', '<', OWNING_RANKS)
    .select('bits')
    .distinct()
    .execute();
  // A default route says where calls go, but not whose they are.
  const lengths = found
    .map(({ bits }) => bits)
    .filter((bits) => bits > 0)
    .sort((a, b) => b - a);

  const matches: (readonly [string, OwnerMatch])[] = [];
  for (let start = 0; start < values.length; start += VALUES_PER_STATEMENT) {
    const batch = values.slice(start, start + VALUES_PER_STATEMENT);
    const candidates = await candidatesFor(db, batch, lengths);
    for (const value of batch) {
      const match = await bestMatch(db, value, candidates, lengths);
      if (match) matches.push([value, match]);
    }
  }
  const present = await presenterOf(
    context,
    matches.map(([, { row }]) => row),
  );
  return new Map(matches.map(([value, { row, by }]) => [value, { ...present(row), by }]));
}

/** The best-ranked owner of each value, and of each prefix over the values. */
async function candidatesFor(db: Db, values: readonly string[], lengths: readonly number[]) {
  const over = values.flatMap((value) => valuesOver(readValue(value), lengths));
  const rows = await ownedInOrder(db)
    .where('value', 'in', [...new Set([...values, ...over])])
    .execute();
  return new Map(rows.toReversed().map((row) => [row.value, row]));
}

async function bestMatch(
  db: Db,
  value: string,
  candidates: ReadonlyMap<string, AddressRow>,
  lengths: readonly number[],
): Promise<OwnerMatch | undefined> {
  const exact = candidates.get(value);
  if (exact) return { row: exact, by: 'address' };

  if (!isPrefix(value) && value.length === NSAP_DIGITS) {
    const sibling = await ownedInOrder(db)
      .where(under(wholeOf(value.slice(0, END_SYSTEM_DIGITS))))
      .executeTakeFirst();
    if (sibling) return { row: sibling, by: 'end-system' };
  }

  const over = valuesOver(readValue(value), lengths).flatMap((each) => candidates.get(each) ?? []);
  return over[0] && { row: over[0], by: 'prefix' };
}

/** Adding 0 stops the planner from using the index on rank, which would scan every owned row. */
function ownedInOrder(db: Db) {
  const rank = sql`rank + 0`;
  const owned = db.selectFrom('addresses').selectAll().where(rank, '<', OWNING_RANKS);
  return owned.orderBy(rank).orderBy('key').orderBy('device_id');
}
