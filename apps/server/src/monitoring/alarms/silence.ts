import { isoTime } from '../../platform/clock';
import { carryDeadline, type Eras } from '../../platform/eras';
import { groupPairs } from '../../platform/group-by';
import { fromJson } from '../../platform/store';
import type { AlarmRules } from './registry';
import type { AlarmRow } from './schema';

/**
 * How long consequences stay folded after their cause has cleared. A port is seen to be up before
 * its circuits are, and a soft PVC has yet to call again.
 */
export const RECOVERY_MS = 60_000;

/** Without a port name, it means the whole device. */
export interface PortOrDevice {
  readonly deviceId: string;
  readonly portName: string | null;
}

/** Everything that can silence the alarms being written. */
export interface SilenceInputs {
  readonly now: number;
  /** The active alarms that can explain others. */
  readonly causes: readonly AlarmRow[];
  /** The port that has each ATM address. */
  readonly owners: ReadonlyMap<string, PortOrDevice>;
  readonly openWindows: readonly (PortOrDevice & { readonly windowId: string })[];
}

const keyOf = ({ deviceId, portName }: PortOrDevice) => `${deviceId} ${portName ?? ''}`;

/**
 * Moves the end of a shelving when the host's clock has stepped, so that its length stays the same.
 */
export function redateShelving(eras: Eras, alarm: AlarmRow): AlarmRow {
  const era = eras.current();
  if (alarm.shelved_until === null || alarm.shelved_era >= era) return alarm;
  const until = carryDeadline(eras, Date.parse(alarm.shelved_until), alarm.shelved_era);
  return { ...alarm, shelved_until: isoTime(until), shelved_era: era };
}

/** Gives a function that brings an alarm's shelf, maintenance window and cause up to date. */
export function silencer({ now, causes, owners, openWindows }: SilenceInputs, rules: AlarmRules) {
  const time = isoTime(now);
  const windowAt = new Map(openWindows.map((target) => [keyOf(target), target.windowId]));
  const depth = ({ type }: AlarmRow) => rules.causeTypes.indexOf(type);
  const causesAt = groupPairs(
    causes
      .toSorted((a, b) => depth(a) - depth(b))
      .flatMap((cause) => locationsOf(cause).map((location) => [keyOf(location), cause] as const)),
  );

  const causeOfLoss = new Map(
    causes.flatMap((cause) =>
      (fromJson(cause.whereabouts).lostAddresses ?? []).map((address) => [address, cause] as const),
    ),
  );

  function locationsOf({ device_id: deviceId, whereabouts }: AlarmRow): PortOrDevice[] {
    const { ports, calls = [] } = fromJson(whereabouts);
    return [
      ...ports.map(({ name }) => ({ deviceId, portName: name })),
      ...calls.flatMap((address) => owners.get(address) ?? []),
    ];
  }

  function windowOf(alarm: AlarmRow, locations: readonly PortOrDevice[]): string | null {
    const deviceIds = [alarm.device_id, ...locations.map(({ deviceId }) => deviceId)];
    const devices = deviceIds.map((deviceId) => ({ deviceId, portName: null }));
    return (
      [...devices, ...locations].map((location) => windowAt.get(keyOf(location))).find(Boolean) ??
      null
    );
  }

  function foldOf(alarm: AlarmRow, locations: readonly PortOrDevice[]) {
    const { calls = [] } = fromJson(alarm.whereabouts);
    const cause = [
      ...locations.flatMap((location) => causesAt.get(keyOf(location)) ?? []),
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

    const locations = locationsOf(alarm);
    return { ...shelved, window_id: windowOf(alarm, locations), ...foldOf(alarm, locations) };
  };
}
