import { ALARM_TITLES, type Alarm } from '@atm-console/contract';
import { freshnessOfTables } from '../../devices/registry';
import type { Context } from '../../platform/context';
import { fromJson, selectByKeys, type Db } from '../../platform/store';
import { loadAffected } from './affected';
import { isFlapping, isSilenced } from './lifecycle';
import type { AlarmRules } from './registry';
import type { AlarmRow } from './schema';

/** Alarms as the API shows them, in the same order. */
export async function presentAlarms(
  context: Context,
  rules: AlarmRules,
  rows: readonly AlarmRow[],
): Promise<Alarm[]> {
  const { db, clock } = context;
  const devices = await selectByKeys(
    rows.map(({ device_id }) => device_id),
    (ids) => db.selectFrom('devices').select(['id', 'name']).where('id', 'in', ids),
  );
  const deviceNames = new Map(devices.map(({ id, name }) => [id, name]));
  const affectedBy = await loadAffected(db, rows);
  const consequences = await countConsequences(db, rules, rows);
  const isStale = await loadStaleness(context, rules, rows);

  return rows.map((row) => ({
    ...ownFields(row),
    deviceName: deviceNames.get(row.device_id) ?? '',
    affected: affectedBy(row),
    consequences: consequences.get(row.id) ?? 0,
    stale: isStale(row),
    flapping: isFlapping(row, clock.now()),
  }));
}

function ownFields(row: AlarmRow) {
  const { id, type, severity, subject, detail, comments } = row;
  return {
    id,
    deviceId: row.device_id,
    type,
    severity,
    cleared: row.cleared_at !== null,
    title: ALARM_TITLES[type],
    subject,
    detail,
    ifIndex: row.if_index ?? undefined,
    portKey: row.port_key ?? undefined,
    portName: fromJson(row.whereabouts).ports[0]?.name,
    connectionId: row.connection_id ?? undefined,
    changeId: row.change_id ?? undefined,
    circuitId: row.circuit_id ?? undefined,
    firstRaisedAt: row.first_raised_at,
    raisedAt: row.raised_at,
    clearedAt: row.cleared_at,
    raiseCount: row.raise_count,
    acknowledged: row.acknowledged_at
      ? { by: row.acknowledged_by ?? '', at: row.acknowledged_at }
      : null,
    shelved: row.shelved_until ? { by: row.shelved_by ?? '', until: row.shelved_until } : null,
    maintenanceWindowId: row.window_id,
    causeId: row.cause_id,
    silenced: isSilenced(row),
    comments,
  };
}

async function countConsequences(db: Db, { causeTypes }: AlarmRules, rows: readonly AlarmRow[]) {
  const causes = rows.filter(({ type }) => causeTypes.includes(type)).map(({ id }) => id);
  const counts = await selectByKeys(causes, (ids) =>
    db
      .selectFrom('alarms')
      .select(({ fn }) => ['cause_id', fn.countAll().as('total')])
      .where('cause_id', 'in', ids)
      .where('cleared_at', 'is', null)
      .groupBy('cause_id'),
  );
  return new Map(counts.map(({ cause_id, total }) => [cause_id, Number(total)]));
}

async function loadStaleness(
  context: Context,
  { evidenceOf }: AlarmRules,
  rows: readonly AlarmRow[],
) {
  const keyOf = ({ device_id, type }: AlarmRow) => `${device_id} ${type}`;
  const isPolled = ({ cleared_at, type }: AlarmRow) => !cleared_at && evidenceOf(type).length > 0;
  const stale = new Map<string, boolean>();

  for (const row of rows.filter(isPolled)) {
    if (stale.has(keyOf(row))) continue;
    const device = { id: row.device_id, problem: null };
    stale.set(keyOf(row), (await freshnessOfTables(context, device, evidenceOf(row.type))).stale);
  }
  return (row: AlarmRow) => isPolled(row) && stale.get(keyOf(row)) === true;
}
