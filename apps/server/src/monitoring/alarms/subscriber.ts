import type { TableName } from '@atm-console/mib';
import type { Snapshot, Subscriber, Update } from '../../devices/polling';
import { isoTime } from '../../platform/clock';
import { selectByKeys } from '../../platform/store';
import { conditionsOf } from './conditions';
import type { Condition } from './conditions/condition';
import { identityOf, reconcile, unrevised, type Revision } from './lifecycle';
import type { AlarmRegistry, AlarmRules } from './registry';
import { activeAlarms } from './repository';
import type { AlarmRow } from './schema';
import type { AlarmWriter } from './writer';

/**
 * Called when a device's folded alarms lose their cause. They unfold at `until`, unless they clear.
 */
type OnRecovery = (deviceId: string, until: string) => void;

const rowCount = (snapshot: Snapshot, table: TableName) => snapshot.state(table)?.row_count ?? 0;

/** Keeps a device's alarms in step with its polled state. */
export function alarmsSubscriber(
  registry: AlarmRegistry,
  writer: AlarmWriter,
  onRecovery: OnRecovery,
): Subscriber {
  return {
    get watches() {
      return registry.combined().watches;
    },

    showsLess: (before, after) =>
      registry
        .combined()
        .faultTables.some((table) => rowCount(after, table) < rowCount(before, table)),

    async update(update) {
      const { db, device, now, readings } = update;
      const rules = registry.combined();
      const isTouched = update.touches(rules.tables);
      const isNarrow = !update.afterChange && readings.every(({ extent }) => extent === 'part');
      if (isNarrow && !isTouched) return;

      const conditions = await conditionsOf(update, rules);
      const own = reconcile(await storedAlarms(update, conditions), {
        deviceId: device.id,
        time: isoTime(now),
        conditions,
        isConclusive: (type) => isConclusive(update, rules.evidenceOf(type)),
      });
      const callers = own.some((revision) => isCauseComingOrGoing(revision, rules))
        ? await callsFromElsewhere(update)
        : [];
      const written = await writer.commit(db, [...own, ...callers.map(unrevised)]);

      for (const { after } of written) {
        if (after.folded_until && !after.cleared_at)
          onRecovery(after.device_id, after.folded_until);
      }
      // An unchanged alarm may still have become stale, or affect other circuits now.
      if (written.length > 0 || (isTouched && own.length > 0)) update.publish('alarms');
    },
  };
}

/** The device's active alarms, and the cleared ones that these conditions raise again. */
async function storedAlarms({ db, device }: Update, conditions: readonly Condition[]) {
  const active = await activeAlarms(db).where('device_id', '=', device.id).execute();
  const known = new Set(active.map(identityOf));
  const resources = conditions.filter((found) => !known.has(identityOf(found)));
  const cleared = await selectByKeys(
    resources.map(({ resource }) => resource),
    (batch) =>
      db
        .selectFrom('alarms')
        .selectAll()
        .where('device_id', '=', device.id)
        .where('resource', 'in', batch)
        .where('cleared_at', 'is not', null),
  );
  return [...active, ...cleared];
}

function isConclusive(update: Update, evidence: readonly TableName[]): boolean {
  const isReachable = update.device.state === 'reachable';
  return evidence.every((table) => isReachable && !update.state(table)?.problem);
}

function isCauseComingOrGoing({ before, after }: Revision, { causeTypes }: AlarmRules): boolean {
  return causeTypes.includes(after.type) && before?.cleared_at !== after.cleared_at;
}

/** A soft PVC on another device may be failing because of a port on this one. */
function callsFromElsewhere({ db, device }: Update): Promise<AlarmRow[]> {
  return activeAlarms(db)
    .where('type', '=', 'soft-pvc-failing')
    .where('device_id', '!=', device.id)
    .execute();
}
