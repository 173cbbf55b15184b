import { ADDRESS_ROLES, type AddressOwner } from '@atm-console/contract';
import { sql } from 'kysely';
import type { Context } from '../context';
import type { Db } from '../store/schema';
import type { AddressRow } from '../store/schema/addresses';
import { under } from './matching';
import { presenterOf } from './present';
import { END_SYSTEM_DIGITS, isPrefix, NSAP_DIGITS, readValue, valuesOver, wholeOf } from './value';

/** The roles that make a device the owner come first. */
const OWNING_RANKS = Object.values(ADDRESS_ROLES).filter(({ owns }) => owns).length;
/** With a prefix of every length for each, a statement stays within SQLite's limits. */
const VALUES_PER_STATEMENT = 100;

type Claim = { readonly row: AddressRow; readonly by: AddressOwner['by'] };

/**
 * Who has each address or prefix. Failing that, who has it with another selector, or the longest
 * prefix over it. One that nobody has is left out.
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

  const claims: (readonly [string, Claim])[] = [];
  for (let start = 0; start < values.length; start += VALUES_PER_STATEMENT) {
    const batch = values.slice(start, start + VALUES_PER_STATEMENT);
    const candidates = await candidatesFor(db, batch, lengths);
    for (const value of batch) {
      const claim = await bestClaim(db, value, candidates, lengths);
      if (claim) claims.push([value, claim]);
    }
  }
  const present = await presenterOf(
    context,
    claims.map(([, { row }]) => row),
  );
  return new Map(claims.map(([value, { row, by }]) => [value, { ...present(row), by }]));
}

/** The most telling owner of each of the values, and of the prefixes over them. */
async function candidatesFor(db: Db, values: readonly string[], lengths: readonly number[]) {
  const over = values.flatMap((value) => valuesOver(readValue(value), lengths));
  const rows = await ownedInOrder(db)
    .where('value', 'in', [...new Set([...values, ...over])])
    .execute();
  return new Map(rows.toReversed().map((row) => [row.value, row]));
}

async function bestClaim(
  db: Db,
  value: string,
  candidates: ReadonlyMap<string, AddressRow>,
  lengths: readonly number[],
): Promise<Claim | undefined> {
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

/** The sum keeps the planner off the index by rank, through which it would scan every owned row. */
function ownedInOrder(db: Db) {
  const rank = sql`rank + 0`;
  const owned = db.selectFrom('addresses').selectAll().where(rank, '<', OWNING_RANKS);
  return owned.orderBy(rank).orderBy('key').orderBy('device_id');
}
