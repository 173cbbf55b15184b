import { isoTime } from '../clock';
import type { Eras } from '../eras';
import { carryDeadline } from '../eras/deadlines';
import { groupPairs } from '../group-by';
import { fromJson } from '../store/json';
import type { AlarmRow } from '../store/schema/alarms';
import type { AlarmRules } from './registry';

/**
 * How long consequences stay folded after their cause has cleared. A port is seen to be up before
 * its circuits are, and a soft PVC has yet to call again.
 */
export const RECOVERY_MS = 60_000;

/** A port, or with no name a whole device. */
export interface Site {
  readonly deviceId: string;
  readonly portName: string | null;
}

/** All that can silence some alarms. */
export interface Surroundings {
  readonly now: number;
  /** The active alarms that can explain others. */
  readonly causes: readonly AlarmRow[];
  /** The port that has each ATM address. */
  readonly owners: ReadonlyMap<string, Site>;
  readonly openWindows: readonly (Site & { readonly windowId: string })[];
}

const keyOf = ({ deviceId, portName }: Site) => `${deviceId} ${portName ?? ''}`;

/** A shelf lasts as long as it was meant to, whatever the host's clock does. */
export function carryShelf(eras: Eras, alarm: AlarmRow): AlarmRow {
  const era = eras.current();
  if (alarm.shelved_until === null || alarm.shelved_era >= era) return alarm;
  const until = carryDeadline(eras, Date.parse(alarm.shelved_until), alarm.shelved_era);
  return { ...alarm, shelved_until: isoTime(until), shelved_era: era };
}

/** Gives a function that brings an alarm's shelf, maintenance window and cause up to date. */
export function silencer({ now, causes, owners, openWindows }: Surroundings, rules: AlarmRules) {
  const time = isoTime(now);
  const windowAt = new Map(openWindows.map((target) => [keyOf(target), target.windowId]));
  const depth = ({ type }: AlarmRow) => rules.causeTypes.indexOf(type);
  const causesAt = groupPairs(
    causes
      .toSorted((a, b) => depth(a) - depth(b))
      .flatMap((cause) => sitesOf(cause).map((site) => [keyOf(site), cause] as const)),
  );

  const causeOfLoss = new Map(
    causes.flatMap((cause) =>
      (fromJson(cause.whereabouts).lostAddresses ?? []).map((address) => [address, cause] as const),
    ),
  );

  function sitesOf({ device_id: deviceId, whereabouts }: AlarmRow): Site[] {
    const { ports, calls = [] } = fromJson(whereabouts);
    return [
      ...ports.map(({ name }) => ({ deviceId, portName: name })),
      ...calls.flatMap((address) => owners.get(address) ?? []),
    ];
  }

  function windowOf(alarm: AlarmRow, sites: readonly Site[]): string | null {
    const deviceIds = [alarm.device_id, ...sites.map(({ deviceId }) => deviceId)];
    const devices = deviceIds.map((deviceId) => ({ deviceId, portName: null }));
    return [...devices, ...sites].map((site) => windowAt.get(keyOf(site))).find(Boolean) ?? null;
  }

  function foldOf(alarm: AlarmRow, sites: readonly Site[]) {
    const { calls = [] } = fromJson(alarm.whereabouts);
    const cause = [
      ...sites.flatMap((site) => causesAt.get(keyOf(site)) ?? []),
      ...calls.flatMap((address) => causeOfLoss.get(address) ?? []),
    ].find(({ type }) => rules.consequences.get(type)?.has(alarm.type));
    if (cause) return { cause_id: cause.id, folded_until: null };

    // The host's clock may have been set back.
    const latest = isoTime(now + RECOVERY_MS);
    const until = alarm.folded_until && alarm.folded_until < latest ? alarm.folded_until : latest;
    const isRecovering = alarm.cause_id !== null && time < until;
    return isRecovering ? { folded_until: until } : { cause_id: null, folded_until: null };
  }

  return (alarm: AlarmRow): AlarmRow => {
    const hasShelfEnded = alarm.shelved_until !== null && alarm.shelved_until <= time;
    const shelved = hasShelfEnded ? { ...alarm, shelved_by: null, shelved_until: null } : alarm;
    // A cleared alarm keeps the window and the cause that it had.
    if (alarm.cleared_at !== null) return shelved;

    const sites = sitesOf(alarm);
    return { ...shelved, window_id: windowOf(alarm, sites), ...foldOf(alarm, sites) };
  };
}
