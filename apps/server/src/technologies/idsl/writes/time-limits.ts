/** The time limits of diagnostics. They are stored, so that they survive a restart of the console. */
import type { ExpressionBuilder } from 'kysely';
import { isBelieved, type DeviceRow } from '../../../devices/registry';
import { carryDeadline, type Eras } from '../../../platform/eras';
import { fromJson, type Database, type Db } from '../../../platform/store';
import type { TimeLimitRow } from '../schema';

export type LimitKey = Pick<TimeLimitRow, 'device_id' | 'line_key' | 'kind'>;

const is =
  ({ device_id, line_key, kind }: LimitKey) =>
  (row: ExpressionBuilder<Database, 'idsl_time_limits'>) =>
    row.and({ device_id, line_key, kind });

/** By the host's clock as it is now. */
export function endOf(eras: Eras, limit: Pick<TimeLimitRow, 'ends_at' | 'clock_era'>): number {
  return carryDeadline(eras, Date.parse(limit.ends_at), limit.clock_era);
}

export function findLimit(db: Db, key: LimitKey): Promise<TimeLimitRow | undefined> {
  return db.selectFrom('idsl_time_limits').selectAll().where(is(key)).executeTakeFirst();
}

export async function saveLimit(db: Db, limit: TimeLimitRow): Promise<void> {
  await db
    .insertInto('idsl_time_limits')
    .values(limit)
    .onConflict((conflict) =>
      conflict.columns(['device_id', 'line_key', 'kind']).doUpdateSet(limit),
    )
    .execute();
}

export async function noteProblem(db: Db, key: LimitKey, problem: string): Promise<void> {
  await db.updateTable('idsl_time_limits').set({ problem }).where(is(key)).execute();
}

export async function deleteLimit(db: Db, key: LimitKey): Promise<void> {
  await db.deleteFrom('idsl_time_limits').where(is(key)).execute();
}

/**
 * Drops the limits of diagnostics that were seen to run and have ended, so that a later one by
 * another manager is left alone. An unconfirmed limit stays, since its SET may yet arrive.
 */
export async function forgetEnded(
  db: Db,
  deviceId: string,
  lines: readonly Pick<Database['idsl_lines'], 'key' | 'data'>[],
): Promise<void> {
  const limits = await db
    .selectFrom('idsl_time_limits')
    .selectAll()
    .where('device_id', '=', deviceId)
    .where('confirmed', '=', 1)
    .execute();
  for (const limit of limits) {
    const line = lines.find(({ key }) => key === limit.line_key);
    if (line && !fromJson(line.data).diagnostics.includes(limit.kind)) await deleteLimit(db, limit);
  }
}

/** A shelf that does not answer may be gone for good, so its limits do not block its removal. */
export async function objectionToRemoving(db: Db, device: DeviceRow) {
  const { id, name } = device;
  const limits = db.selectFrom('idsl_time_limits').select('kind').where('device_id', '=', id);
  if (!isBelieved(device) || !(await limits.executeTakeFirst())) return undefined;
  return `A line test is running on ${name}, and nothing would end it. Release it first.`;
}
