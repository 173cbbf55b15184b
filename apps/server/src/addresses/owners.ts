import { ADDRESS_ROLES, type AddressOwner } from '@atm-console/contract';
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

const owned = (db: Db) => db.selectFrom('addresses').where('rank', '<', OWNING_RANKS);

const endSystemOf = (value: string) =>
  !isPrefix(value) && value.length === NSAP_DIGITS ? value.slice(0, END_SYSTEM_DIGITS) : undefined;

/**
 * Who has each address or prefix. Failing that, who has it with another selector, or the longest
 * prefix over it. One that nobody has is left out.
 */
export async function ownersOf(
  context: Context,
  values: readonly string[],
): Promise<Map<string, AddressOwner>> {
  const { db } = context;
  const found = await owned(db).select('bits').distinct().execute();
  // A default route says where calls go, but not whose they are.
  const lengths = found
    .map(({ bits }) => bits)
    .filter((bits) => bits > 0)
    .sort((a, b) => b - a);

  const claims: (readonly [string, Claim])[] = [];
  for (let start = 0; start < values.length; start += VALUES_PER_STATEMENT) {
    const batch = values.slice(start, start + VALUES_PER_STATEMENT);
    const rows = await candidatesFor(db, batch, lengths);
    for (const value of batch) {
      const claim = bestClaim(value, rows, lengths);
      if (claim) claims.push([value, claim]);
    }
  }
  const present = await presenterOf(
    context,
    claims.map(([, { row }]) => row),
  );
  return new Map(claims.map(([value, { row, by }]) => [value, { ...present(row), by }]));
}

function candidatesFor(db: Db, values: readonly string[], lengths: readonly number[]) {
  const over = values.flatMap((value) => valuesOver(readValue(value), lengths));
  const endSystems = new Set(values.flatMap((value) => endSystemOf(value) ?? []));
  return owned(db)
    .selectAll()
    .where(({ or, eb }) =>
      or([
        eb('value', 'in', [...new Set([...values, ...over])]),
        ...Array.from(endSystems, (digits) => under(wholeOf(digits))),
      ]),
    )
    .orderBy('rank')
    .orderBy('key')
    .orderBy('device_id')
    .execute();
}

function bestClaim(
  value: string,
  rows: readonly AddressRow[],
  lengths: readonly number[],
): Claim | undefined {
  const withValue = (wanted: string) => rows.find((row) => row.value === wanted);
  const exact = withValue(value);
  if (exact) return { row: exact, by: 'address' };

  const endSystem = endSystemOf(value);
  const sibling = endSystem && rows.find((row) => endSystemOf(row.value) === endSystem);
  if (sibling) return { row: sibling, by: 'end-system' };

  const over = valuesOver(readValue(value), lengths).map(withValue).find(Boolean);
  return over && { row: over, by: 'prefix' };
}
