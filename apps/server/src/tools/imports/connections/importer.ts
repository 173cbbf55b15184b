import { describeTraffic, sameTraffic } from '@atm-console/atm';
import { connectionEditSchema, type Connection, type PlanPreview } from '@atm-console/contract';
import type { Connections } from '../../../network/connections';
import type { NetworkContext } from '../../../network/inventory';
import { parseOrRefuse, type ChangeRequest } from '../../../platform/http';
import { exactText, readCells } from '../cells';
import type { Assessment, Cells, Claim, Importer, Outcome } from '../model';
import { enabledLeaves } from './admin-states';
import { createBookings } from './bookings';
import { columnOf, COLUMNS, SAMPLE } from './columns';
import { describeEnd, differences, indexByLink, linkKey, sameLabels } from './compare';
import type { Difference } from './compare-traffic';
import { readDraft, type Draft, type DraftEnd } from './draft';
import { loadKnownDevices, type KnownDevices } from './known-devices';
import { requestOf } from './request';

const contradiction = ({ column, stated, actual }: Difference) => ({
  column,
  message: `The file has ${stated}, but the connection that already uses the From link has ${actual}. An import never alters a circuit.`,
});
const DRIFTED = 'The device no longer has it as it was provisioned. See the drift list.';

export function connectionImporter(context: NetworkContext, connections: Connections): Importer {
  return {
    columns: COLUMNS,
    sample: SAMPLE,
    columnOf,
    async open() {
      const network = await loadKnownDevices(context);
      const book = createBookings(network);
      const indexes = new Map<string, Map<string, Connection>>();

      async function connectionAt(end: DraftEnd): Promise<Connection | undefined> {
        const { deviceId = '' } = end;
        const index = indexes.get(deviceId) ?? indexByLink(await network.connectionsOf(deviceId));
        indexes.set(deviceId, index);
        return index.get(linkKey(end));
      }

      return async (cells: Cells) => {
        const row = readCells(cells);
        const draft = readDraft(row, network);
        if (row.errors.length > 0) return { errors: row.errors };

        const existing = await connectionAt(draft.from);
        // A circuit ID or a customer number may be all digits, which a spreadsheet rounds.
        if (cells.Name !== existing?.name) row.get('Name', exactText);
        if (cells.Customer !== existing?.customer) row.get('Customer', exactText);
        if (cells.Notes !== existing?.notes) row.get('Notes', String);
        if (row.errors.length > 0) return { subjectId: existing?.id, errors: row.errors };

        const assessment = existing
          ? await assessExisting(draft, existing, network)
          : assessNew(draft, network, book);
        return { summary: summarise(draft, network), ...assessment };
      };
    },
  };

  function assessNew(
    draft: Draft,
    network: KnownDevices,
    book: (draft: Draft) => string[],
  ): Assessment {
    const request = requestOf(draft, network);
    const overbooked = book(draft);
    async function perform(change: ChangeRequest): Promise<Outcome> {
      const outcome = outcomeOf(await connections.create(change, request));
      return { ...outcome, warnings: [...overbooked, ...(outcome.warnings ?? [])] };
    }
    const claims = [
      ...claimOf(draft.from, 'From VPI'),
      ...draft.leaves.flatMap((leaf) => claimOf(leaf, 'To VPI')),
    ];
    const note = overbooked.join(' ') || undefined;
    return { claims, note, work: { action: 'create', lane: request.from.deviceId, perform } };
  }

  async function assessExisting(
    draft: Draft,
    existing: Connection,
    network: KnownDevices,
  ): Promise<Assessment> {
    const { id, from } = existing;
    const enabled = await enabledLeaves(context.db, existing);
    const errors = differences(draft, existing, enabled, network).map(contradiction);
    if (errors.length > 0) return { subjectId: id, errors };

    const note = existing.drift ? DRIFTED : undefined;
    const found = { subjectId: id, note, claims: [{ column: 'From VPI', scope: id }] };
    if (sameLabels(draft, existing)) return found;

    const edit = parseOrRefuse(connectionEditSchema, draft.labels);
    const perform = (change: ChangeRequest) => connections.edit(change, id, edit).then(outcomeOf);
    return { ...found, work: { action: 'update', lane: from.deviceId, perform } };
  }
}

function outcomeOf(answer: PlanPreview | { id: string; changeId: string }): Outcome {
  return 'id' in answer
    ? { subjectId: answer.id, changeId: answer.changeId }
    : { warnings: answer.warnings };
}

/** A path claims all of its channels. */
function claimOf({ deviceId, portKey, atmAddress, vpi, vci }: DraftEnd, column: string): Claim[] {
  const port = atmAddress ?? `${deviceId} ${portKey}`;
  return vpi === undefined ? [] : [{ column, scope: `${port} ${vpi}`, part: vci }];
}

/** "north-1 ATM1/1 8/35 → ATM1/2 8/35; CBR, PCR 4,717 cells/s (2 Mbit/s)" */
function summarise(draft: Draft, network: KnownDevices): string {
  const { kind, from, leaves, traffic, reverseTraffic, enabled } = draft;
  const farEnds = leaves.map(
    (leaf) =>
      describeEnd(leaf, network, kind !== 'cross-connect') +
      (leaf.enabled === false ? ' (taken down)' : ''),
  );
  const isAsymmetric = traffic && reverseTraffic && !sameTraffic(traffic, reverseTraffic);
  return [
    [describeEnd(from, network), farEnds.join(', ')].filter(Boolean).join(' → '),
    traffic && describeTraffic(traffic),
    isAsymmetric && `backward ${describeTraffic(reverseTraffic)}`,
    enabled === false && 'taken down',
  ]
    .filter(Boolean)
    .join('; ');
}
