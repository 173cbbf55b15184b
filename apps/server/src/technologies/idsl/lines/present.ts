/** A line, a shelf and its profiles, as the API shows them. */
import type { IdslLineDetail, IdslShelf } from '@atm-console/contract';
import type { Row } from '@atm-console/mib';
import { loadSnapshot } from '../../../devices/polling';
import { requireDevice } from '../../../devices/registry';
import { isoTime } from '../../../platform/clock';
import type { Context } from '../../../platform/context';
import { loadTimeline } from '../history/timeline';
import type { ProfileKind } from '../profiles';
import { nodesOf, withoutBlockErrors } from '../tally';
import { endOf } from '../writes/time-limits';
import {
  connectionsOn,
  linesOf,
  shelfDevices,
  shelfFreshness,
  tableFreshness,
  type StoredLine,
} from './repository';
import { suspectOf } from './suspect';

/** How far back the start of a line's trouble is looked for. */
const DAYS_OF_TROUBLE = 31;

export async function describeLine(context: Context, line: StoredLine): Promise<IdslLineDetail> {
  const { db } = context;
  const device = await requireDevice(db, line.deviceId);
  const { slots } = await loadTimeline(context, line, 'hour', DAYS_OF_TROUBLE);
  const limits = await db
    .selectFrom('idsl_time_limits')
    .select(['kind', 'ends_at', 'clock_era', 'actor', 'problem'])
    .where('device_id', '=', line.deviceId)
    .where('line_key', '=', line.key)
    .execute();
  const timeLimits = limits.map(({ kind, actor, problem, ...end }) => {
    return { kind, actor, problem, endsAt: isoTime(endOf(context.eras, end)) };
  });
  return {
    ...line,
    ...(await shelfFreshness(context, device)),
    writable: device.writable === 1,
    nodes: {
      hour: nodesOf(line.tallies.hour, line.segments + 1),
      day: nodesOf(line.tallies.day, line.segments + 1).map(withoutBlockErrors),
    },
    suspect: suspectOf(line, slots),
    timeLimits: timeLimits.filter(({ kind }) => line.diagnostics.includes(kind)),
    connections: await connectionsOn(db, line),
  };
}

export async function listShelves(context: Context, deviceId?: string) {
  const items: IdslShelf[] = [];
  for (const device of await shelfDevices(context.db, deviceId)) {
    const freshness = await shelfFreshness(context, device);
    const cards = await (await loadSnapshot(context.db, device)).rows('avIdslCardConfigTable');
    items.push({
      deviceId: device.id,
      name: device.name,
      writable: device.writable === 1,
      cards: cards.map(({ values: { avIdslCardSlotId: slot, avIdslCardClockSource: source } }) => ({
        slot,
        clockSource: typeof source === 'string' ? source : null,
      })),
      lines: await linesOf(context.db, device.id),
      ...freshness,
    });
  }
  return { items, total: items.length };
}

export async function listProfiles<Profile extends object>(
  context: Context,
  kind: ProfileKind<never, Profile>,
  deviceId: string,
  { limit, offset }: { limit: number; offset: number },
) {
  const freshness = await tableFreshness(context, deviceId, kind.table);
  const snapshot = await loadSnapshot(context.db, await requireDevice(context.db, deviceId));
  const rows: readonly Row[] = await snapshot.rows(kind.table);
  const lines = await linesOf(context.db, deviceId);
  const items = rows.slice(offset, offset + limit).map(({ instance, values }) => ({
    ...kind.read(Number(instance), values),
    lines: lines.filter((line) => line[kind.field]?.index === Number(instance)).length,
  }));
  return { items, total: rows.length, ...freshness };
}
