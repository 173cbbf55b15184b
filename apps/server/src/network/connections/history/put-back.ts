import type { Guard, Plan } from '../../../devices/changes';
import { isoTime } from '../../../platform/clock';
import type { Context } from '../../../platform/context';
import { groupBy } from '../../../platform/group-by';
import { Problem } from '../../../platform/problem';
import { toJson, type Db } from '../../../platform/store';
import { placesOf, type Intent } from '../circuit';
import { lastSeen, recordOf } from '../intent';
import { heldOn, readCircuit, removalOf } from '../jobs/existing';
import { restorationOf } from '../jobs/repair';
import { planMoves, type Move } from '../jobs/transition';
import { obstacleTo } from '../obstacles';
import type { CircuitJob, CircuitPlanningContext } from '../planning/job';
import { openLiveDevices, type LiveDevice } from '../planning/live';
import { followPorts } from '../ports';
import { devicesOf } from '../pvc/existing';
import { refuseTaken } from '../requests/ends';
import type { CircuitRow } from '../schema';
import { findCircuit, findCircuitAt, plannedColumns, writing } from '../store';
import { holdingOf } from '../holding';
import { labelColumns } from '../view/columns';
import { differencesBetween, endsOf } from './facts';
import { requireEntries, versionsOf } from './repository';
import type { CircuitVersion, HistoryRow } from './schema';

/** What a change or an outside edit did to one circuit, from first to last. */
interface Span {
  readonly id: string;
  readonly deviceId: string;
  readonly before: CircuitVersion | null;
  readonly after: CircuitVersion | null;
}

const OTHER_HOPS =
  'The PVC has been rerouted or deleted since this entry. Put that later entry back first.';

const LABELS = ['name', 'customer', 'notes'] as const;

function spansOf(entries: readonly HistoryRow[]): Span[] {
  return Array.from(
    groupBy(entries, (entry) => entry.circuit_id),
    ([id, own]) => {
      const versions = own.map(versionsOf);
      const [before = null, after = null] = [versions[0]?.[0], versions.at(-1)?.[1]];
      return { id, deviceId: own[0]?.device_id ?? '', before, after };
    },
  );
}

function configurationBetween(before: Intent | null, after: Intent | null) {
  const bare = (one: Intent | null) => one && { circuit: one.circuit, portNames: one.portNames };
  return differencesBetween(bare(before), bare(after));
}

const isReconfigured = ({ before, after }: Span) => configurationBetween(before, after).length > 0;

/** Warns of what has been edited since the entry, and would be undone with it. */
function laterEdits({ before, after }: Span, row: CircuitRow): string[] {
  const now = lastSeen(row);
  if (!now) return [];
  const since = configurationBetween(after, now).map(({ field }) => field);
  return configurationBetween(before && { ...before, ...before.mapped }, now)
    .filter(({ field }) => since.includes(field))
    .map(
      (one) =>
        `This undoes a later edit too. “${one.field}” goes from ${one.after || 'none'} back to ${one.before || 'none'}.`,
    );
}

/** Only the labels that the entry edited, so that a name given since is not lost. */
function formerLabels({ before, after }: Span, row: CircuitRow) {
  const edited = LABELS.filter((label) => before && after && before[label] !== after[label]);
  return labelColumns(Object.fromEntries(edited.map((label) => [label, before?.[label]])), row);
}

export async function putBackJob(context: Context, entryId: string): Promise<CircuitJob> {
  const { db } = context;
  const entries = await requireEntries(db, entryId);
  const spans = spansOf(entries);
  const model = spans.find(({ before }) => before)?.before;
  if (!model)
    throw new Problem(422, 'This entry added the circuit, so there is nothing to put back.');

  const title = `Put back ${model.name ? `“${model.name}”` : endsOf(model)}`;
  const connectionId = entries[0]?.connection_id ?? '';
  if (spans.some(isReconfigured)) {
    return {
      deviceIds: devicesOf(spans),
      plan: (planning) => planPutBack(context, planning, spans, { title, connectionId }),
    };
  }
  return {
    deviceIds: [],
    consults: devicesOf(spans),
    async plan() {
      const update = [];
      for (const span of spans) {
        const row = await findCircuit(db, span.id);
        if (row) update.push({ id: row.id, ...formerLabels(span, row) });
      }
      if (update.length === 0)
        throw new Problem(
          409,
          'The connection is gone. Put it back from the entry that removed it.',
        );
      return {
        title: `Put back the name, customer or notes of ${endsOf(model)}`,
        steps: [],
        connectionId,
        commit: writing({ update }),
      };
    },
  };
}

async function planPutBack(
  { db, clock }: Context,
  planning: CircuitPlanningContext,
  spans: readonly Span[],
  subject: { title: string; connectionId: string },
): Promise<Plan> {
  const deviceAt = await openLiveDevices(db, planning, devicesOf(spans));
  const guards: Guard[] = [];
  const moves: Move[] = [];
  const warnings: string[] = [];
  const insert: CircuitRow[] = [];
  const update: (Partial<CircuitRow> & { id: string })[] = [];
  const remove: string[] = [];
  let { connectionId } = subject;

  for (const span of spans) {
    const { id, before } = span;
    const device = deviceAt(span.deviceId);
    const wanted = before && followPorts({ ...before, ...before.mapped }, device.inventory, true);
    const stored = await findCircuit(db, id);
    guards.push(...(await readCircuit(device, stored, wanted?.circuit)));
    const row = await findCircuit(db, id);
    if (row) connectionId = row.part_of ?? row.id;
    if (!row && span.after && id !== subject.connectionId) throw new Problem(409, OTHER_HOPS);

    if (!wanted) {
      if (!row) continue;
      const removal = removalOf(heldOn(device, row));
      moves.push(removal.move);
      warnings.push(...removal.warnings);
      remove.push(id);
      continue;
    }

    const { circuit, portNames } = wanted;
    await requireRoom(db, device, wanted, row ? connectionId : subject.connectionId, spans);
    const { followed } = row ? recordOf(row) : wanted;
    const intent = toJson<Intent>({ circuit, portNames, followed });
    if (row) {
      const restoration = restorationOf(heldOn(device, row));
      moves.push({ ...restoration.move, wanted: circuit });
      warnings.push(...restoration.warnings, ...laterEdits(span, row));
      update.push({ id, intent, ...formerLabels(span, row) });
    } else {
      moves.push({ device, current: circuit, wanted: circuit, setsTraffic: true });
      insert.push({
        ...plannedColumns(circuit, device.inventory),
        ...labelColumns(before),
        ...{ id, device_id: device.id, intent, origin: before.origin, pins: before.pins },
        part_of: id === subject.connectionId ? null : subject.connectionId,
        created_at: isoTime(clock.now()),
      });
    }
  }

  // A hop that comes back by itself may belong to no PVC any more, but its own id always leads to it.
  const [only, another] = insert;
  const plan = await planMoves(moves, {
    title: subject.title,
    connectionId: only && !another && spans.length === 1 ? only.id : connectionId,
    guards,
    warnings,
    commit: writing({ insert, update, remove }),
  });
  const writes = plan.steps.some(({ before, after }) => before !== after);
  if (writes || insert.length > 0) return plan;
  return { ...plan, warnings: [...warnings, 'The device has it so already.'] };
}

async function requireRoom(
  db: Db,
  device: LiveDevice,
  wanted: Intent,
  connectionId: string,
  spans: readonly Span[],
) {
  // Whose the links are is asked below, of the record, which knows the other hops of the same PVC.
  const held = { ...holdingOf(wanted.circuit, device.inventory), taken: [] };
  const obstacle = obstacleTo(wanted, device.inventory, held);
  if (obstacle) throw new Problem(409, obstacle);
  const places = placesOf(wanted.circuit).map((place) => ({ field: '', place }));
  await refuseTaken(db, device, places, { connectionId, unusedLinks: true });

  for (const { place } of places) {
    const holder = await findCircuitAt(db, device.id, place);
    if (holder?.part_of && !spans.some(({ id }) => id === holder.id))
      throw new Problem(409, OTHER_HOPS);
  }
}
