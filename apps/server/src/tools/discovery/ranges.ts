import type { DiscoveryRange } from '@atm-console/contract';
import { randomUUID } from 'node:crypto';
import { isoTime } from '../../platform/clock';
import type { Context } from '../../platform/context';
import { fieldProblem, notFound } from '../../platform/problem';
import type { Db } from '../../platform/store';
import { isInRanges, parseCidr } from './cidr';

const MOST_RANGES = 200;

export function listRanges(db: Db): Promise<DiscoveryRange[]> {
  return db
    .selectFrom('discovery_ranges')
    .select(['id', 'cidr', 'note', 'created_by as createdBy', 'created_at as createdAt'])
    .orderBy('created_at')
    .orderBy('cidr')
    .execute();
}

export async function isAllowed(db: Db, host: string): Promise<boolean> {
  const ranges = await listRanges(db);
  return isInRanges(
    host,
    ranges.map(({ cidr }) => cidr),
  );
}

export async function allowRange(
  { db, clock, events }: Context,
  wanted: Pick<DiscoveryRange, 'cidr' | 'note' | 'createdBy'>,
): Promise<DiscoveryRange> {
  const range = {
    ...wanted,
    id: randomUUID(),
    cidr: parseCidr(wanted.cidr),
    createdAt: isoTime(clock.now()),
  };
  const { id, cidr, note } = range;
  if ((await listRanges(db)).length >= MOST_RANGES) {
    const message = `There are ${MOST_RANGES} ranges already. Replace some with a wider one.`;
    throw fieldProblem(409, { field: 'cidr', message });
  }
  const inserted = await db
    .insertInto('discovery_ranges')
    .values({ id, cidr, note, created_by: range.createdBy, created_at: range.createdAt })
    .onConflict((conflict) => conflict.column('cidr').doNothing())
    .returning('id')
    .executeTakeFirst();
  if (!inserted) throw fieldProblem(409, { field: 'cidr', message: `${cidr} is allowed already.` });
  events.publish({ topic: 'discovery' });
  return range;
}

export async function removeRange({ db, events }: Context, id: string): Promise<void> {
  const { numDeletedRows } = await db
    .deleteFrom('discovery_ranges')
    .where('id', '=', id)
    .executeTakeFirst();
  if (numDeletedRows === 0n) throw notFound('range', id);
  events.publish({ topic: 'discovery' });
}
