import { sql, type Kysely } from 'kysely';
import { ownedBy, primaryKey, required } from './columns';

const NUMBERS = [
  ['devices', 'clock_era'],
  ['alarms', 'shelved_era'],
  ['idsl_time_limits', 'clock_era'],
  ['trap_receiver', 'engine_boots'],
] as const;

/** Where to find when a store was last in use, the best first. */
const SIGNS_OF_USE = [
  ['devices', 'last_seen_at'],
  ['alarms', 'cleared_at'],
  ['traps', 'received_at'],
  ['audit', 'at'],
] as const;

export async function up(db: Kysely<unknown>): Promise<void> {
  await db.schema
    .createTable('clock_eras')
    .addColumn('id', 'integer', primaryKey)
    .addColumn('cause', 'text', required)
    .addColumn('jump_ms', 'double precision', required)
    .addColumn('confirmed', 'integer', required)
    .addColumn('started_ms', 'double precision', required)
    .addColumn('ended_ms', 'double precision', required)
    .execute();
  for (const [table, name] of NUMBERS) {
    await db.schema
      .alterTable(table)
      .addColumn(name, 'integer', (column) => column.notNull().defaultTo(0))
      .execute();
  }
  await db.schema
    .createTable('counter_datings')
    .addColumn('device_id', 'text', (column) => ownedBy('devices')(column).primaryKey())
    .addColumn('dating', 'text', required)
    .execute();

  // All that a store holds already is era 0, which ended when it was last in use.
  for (const [table, column] of SIGNS_OF_USE) {
    const { rows } = await sql<{ latest: string | null }>`select max(${sql.ref(column)}) as latest
      from ${sql.table(table)}`.execute(db);
    if (!rows[0]?.latest) continue;
    const time = Date.parse(rows[0].latest);
    await sql`insert into clock_eras values (0, 'start', 0, 0, ${time}, ${time})`.execute(db);
    return;
  }
}
