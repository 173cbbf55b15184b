import {
  IDSL_HEALTHS,
  type IdslAlarm,
  type IdslHealth,
  type IdslLine,
} from '@atm-console/contract';
import type { Row, ValuesOf } from '@atm-console/mib';
import { timeOfStamp, type Update } from '../../../devices/polling';
import { isoTime } from '../../../platform/clock';
import { searchText, toJson } from '../../../platform/store';
import type { Shelf } from '../history/repository';
import { PERIODS } from '../periods';
import { ALARM_PROFILES, LINE_PROFILES, type ProfileKind } from '../profiles';
import type { LineView } from '../schema';
import { withoutBlockErrors, worseEs, worstOf } from '../tally';
import { forecastsOf } from './forecast';
import { byInstance, diagnosticsIn, readTallies, type LinePort } from './rows';
import { THRESHOLD_ALARMS } from './thresholds';

const STATES: Partial<Record<string, IdslLine['state']>> = {
  avIdslUpStateUp: 'up',
  avIdslUpStateSyncUp: 'synchronised',
  avIdslUpStateTraining: 'training',
  avIdslUpStateAlerting: 'waiting',
  avIdslUpStateDown: 'down',
};

const MAX_SEGMENTS = 7;

/** The MIB does not say which card a line is on, but a port's name ends in its slot and number. */
const SLOT_AND_PORT = /(\d+)\D+(\d+)\D*$/;

/** The rows of `idsl_lines`. */
export async function lineRows(update: Update, ports: readonly LinePort[], shelf: Shelf) {
  const statuses = byInstance(await update.rows('avIdslStatusTable'));
  const configs = byInstance(await update.rows('avIdslConfigTable'));
  const alarmRows = byInstance(await update.rows('avIdslAlarmTable'));
  const lineProfile = await profileFinder(update, LINE_PROFILES);
  const alarmProfile = await profileFinder(update, ALARM_PROFILES);
  const [hours] = await readTallies(update, ports, PERIODS.hour.current, 1);
  const [days] = await readTallies(update, ports, PERIODS.day.current, 1);

  return ports.map(({ key, ifIndex, name, alias, enabled }) => {
    const [status, config] = [statuses.get(ifIndex), configs.get(ifIndex)];
    const [hour, day] = [hours?.[key], days?.[key]];
    const [, slot, port] = SLOT_AND_PORT.exec(name) ?? [];
    const thresholds = alarmProfile(config?.avIdslAlarmConfProfile);
    const alarmRow = alarmRows.get(ifIndex);
    const alarms = alarmRow ? activeAlarms(alarmRow) : null;
    const line: Omit<LineView, 'health'> = {
      ifIndex,
      name,
      alias,
      slot: slot ? Number(slot) : null,
      port: port ? Number(port) : null,
      circuitId: config?.avIdslCircuitIdentifier ?? '',
      state: enabled ? (STATES[String(status?.avIdslUpState)] ?? 'unknown') : 'disabled',
      segments: Math.max(0, Math.min(MAX_SEGMENTS, status?.avIdslSegments ?? 0)),
      lineProfile: lineProfile(config?.avIdslLineConfProfile),
      alarmProfile: thresholds,
      alarms,
      alarmsChangedAt: timeOf(update, alarmRow?.avIdslAlarmLastChange),
      diagnostics: diagnosticsIn(status?.avIdslDiagCode ?? 0),
      diagnosticNode: status?.avIdslDiagCodeNodeId ?? 0,
      hour: hour ? worstOf(hour) : null,
      day: day ? withoutBlockErrors(worstOf(day)) : null,
      forecasts: forecastsOf(shelf, key, thresholds).filter((f) => !alarms?.includes(f.alarm)),
      tallies: { hour: hour ?? [], day: day ?? [] },
    };
    return rowOf(key, { ...line, health: healthOf(line) });
  });
}

async function profileFinder<Profile>(update: Update, kind: ProfileKind<never, Profile>) {
  const rows: readonly Row[] = await update.rows(kind.table);
  const profiles = byInstance(rows);
  return (index?: number) => (index === undefined ? null : kind.read(index, profiles.get(index)));
}

function activeAlarms(row: ValuesOf<'avIdslAlarmTable'>): IdslAlarm[] {
  return [{ alarm: 'los', column: 'avIdslAlarmLOS' } as const, ...THRESHOLD_ALARMS]
    .filter(({ column }) => row[column] === 'active')
    .map(({ alarm }) => alarm);
}

/** A TimeStamp of 0 means "before the shelf started". */
function timeOf({ device, now }: Update, ticks: number | undefined): string | null {
  if (!ticks || !device.booted_at) return null;
  return isoTime(timeOfStamp(ticks, Date.parse(device.booted_at), now));
}

function healthOf({ state, alarms, diagnostics, forecasts }: Omit<LineView, 'health'>): IdslHealth {
  if (state === 'disabled') return 'disabled';
  if (alarms?.includes('los') || (state !== 'up' && state !== 'unknown')) return 'down';
  if (diagnostics.length > 0) return 'testing';
  if (alarms?.length) return 'alarm';
  if (forecasts.length > 0) return 'at-risk';
  return state === 'unknown' || !alarms ? 'unknown' : 'good';
}

function rowOf(key: string, line: LineView) {
  return {
    key,
    data: toJson(line),
    if_index: line.ifIndex,
    circuit_id: line.circuitId,
    health_rank: IDSL_HEALTHS.indexOf(line.health),
    alarms: ` ${line.alarms?.join(' ') ?? ''} `,
    line_profile: line.lineProfile?.index ?? null,
    alarm_profile: line.alarmProfile?.index ?? null,
    hour_es: line.hour && worseEs(line.hour),
    day_es: line.day && worseEs(line.day),
    crosses_at: line.forecasts[0]?.crossesAt ?? null,
    search: searchText(line.name, line.alias, line.circuitId),
  };
}
