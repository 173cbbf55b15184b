import { ALARM_TITLES, type AlarmType } from '@atm-console/contract';
import { randomUUID } from 'node:crypto';
import { ageOf } from '../../platform/clock';
import { fromJson, searchText, toJson } from '../../platform/store';
import type { Condition } from './conditions/condition';
import type { AlarmRow, ConditionColumns } from './schema';

/** An alarm flaps once it was raised this often in this time. */
const FLAP = { raises: 3, withinMs: 15 * 60_000 };

/** An alarm before and after an update. A new alarm has no `before`. */
export interface Revision {
  readonly before?: AlarmRow;
  readonly after: AlarmRow;
}

export const unrevised = (alarm: AlarmRow): Revision => ({ before: alarm, after: alarm });

export const identityOf = ({ resource, type }: Pick<Condition, 'resource' | 'type'>) =>
  `${type} ${resource}`;

interface Observation {
  readonly deviceId: string;
  readonly time: string;
  readonly conditions: readonly Condition[];
  /** Whether the lack of a condition of this type proves that it has ended. */
  readonly isConclusive: (type: AlarmType) => boolean;
}

/** Raises, changes and clears a device's alarms, given the active ones and any that may return. */
export function reconcile(stored: readonly AlarmRow[], observation: Observation): Revision[] {
  const { deviceId, time, isConclusive } = observation;
  const conditions = new Map(observation.conditions.map((found) => [identityOf(found), found]));
  const known = new Set(stored.map(identityOf));

  const follow = (alarm: AlarmRow): AlarmRow => {
    const condition = conditions.get(identityOf(alarm));
    const isActive = alarm.cleared_at === null;
    if (!condition) {
      return isActive && isConclusive(alarm.type) ? { ...alarm, cleared_at: time } : alarm;
    }
    if (condition.undecided) return alarm;
    return isActive ? { ...alarm, ...columnsOf(condition) } : raise(alarm, condition, time);
  };

  const fresh = [...conditions.values()].filter(
    (condition) => !condition.undecided && !known.has(identityOf(condition)),
  );
  return [
    ...stored.map((before) => ({ before, after: follow(before) })),
    ...fresh.map((condition) => ({ after: raise(neverRaised(deviceId, time), condition, time) })),
  ];
}

const neverRaised = (deviceId: string, time: string) => ({
  id: randomUUID(),
  device_id: deviceId,
  first_raised_at: time,
  raise_count: 0,
  last_raises: toJson<string[]>([]),
  shelved_by: null as string | null,
  shelved_until: null as string | null,
  shelved_era: 0,
  comments: 0,
  entries: 0,
});

/**
 * Each raise needs its own acknowledgement. Shelving is kept, since it is meant for flapping
 * alarms.
 */
function raise(past: ReturnType<typeof neverRaised> | AlarmRow, found: Condition, time: string) {
  return {
    ...past,
    ...columnsOf(found),
    raised_at: time,
    cleared_at: null,
    raise_count: past.raise_count + 1,
    last_raises: toJson([...fromJson(past.last_raises), time].slice(-FLAP.raises)),
    acknowledged_by: null,
    acknowledged_at: null,
    window_id: null,
    cause_id: null,
    folded_until: null,
  } satisfies AlarmRow;
}

function columnsOf(condition: Condition): ConditionColumns {
  const { resource, type, severity, subject, detail, ports, calls, lostAddresses, circuitId } =
    condition;
  return {
    resource,
    type,
    severity,
    subject,
    detail,
    whereabouts: toJson({ ports, calls, lostAddresses }),
    port_key: ports[0]?.key ?? null,
    if_index: condition.ifIndex ?? null,
    connection_id: condition.connectionId ?? null,
    change_id: condition.changeId ?? null,
    circuit_id: circuitId ?? null,
    search: searchText(ALARM_TITLES[type], type, subject, circuitId, detail),
  };
}

export function isFlapping({ last_raises }: AlarmRow, now: number): boolean {
  const recent = fromJson(last_raises).filter(
    (time) => ageOf(Date.parse(time), now) < FLAP.withinMs,
  );
  return recent.length >= FLAP.raises;
}

export function isSilenced({ shelved_until, window_id, cause_id }: AlarmRow): boolean {
  return shelved_until !== null || window_id !== null || cause_id !== null;
}
