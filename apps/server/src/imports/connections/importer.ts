import { formatAtmAddress, formatIdentifier, describeTraffic } from '@atm-console/atm';
import { connectionEditSchema, type Connection, type PlanPreview } from '@atm-console/contract';
import type { ChangeRequest } from '../../changes/model';
import type { Connections } from '../../connections/service';
import type { Context } from '../../context';
import { parseOrRefuse } from '../../http/validation';
import { exactText, readCells } from '../cells';
import type { Assessment, Cells, Claim, Importer, Outcome } from '../model';
import { columnOf, COLUMNS, SAMPLE } from './columns';
import { firstDifference, indexByLink, linkKey, sameLabels } from './compare';
import { readDraft, type Draft, type DraftEnd } from './draft';
import { loadNetwork, type Network } from './network';
import { requestOf } from './request';

const DIFFERS =
  'A connection that differs in this already uses the From link. An import never alters a circuit.';
const DRIFTED = 'The device no longer has it as it was provisioned. See the drift list.';

export function connectionImporter(context: Context, connections: Connections): Importer {
  return {
    columns: COLUMNS,
    sample: SAMPLE,
    columnOf,
    async open() {
      const network = await loadNetwork(context);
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
        if (row.errors.length > 0) return { subjectId: existing?.id, errors: row.errors };

        const assessment = existing
          ? assessExisting(draft, existing, network)
          : assessNew(draft, network);
        return { summary: summarise(draft, network), ...assessment };
      };
    },
  };

  function assessNew(draft: Draft, network: Network): Assessment {
    const request = requestOf(draft, network);
    const perform = (change: ChangeRequest) => connections.create(change, request).then(outcomeOf);
    const claims = [
      ...claimOf(draft.from, 'From VPI'),
      ...draft.leaves.flatMap((leaf) => claimOf(leaf, 'To VPI')),
    ];
    return { claims, work: { action: 'create', lane: request.from.deviceId, perform } };
  }

  function assessExisting(draft: Draft, existing: Connection, network: Network): Assessment {
    const { id, from } = existing;
    const column = firstDifference(draft, existing, network.site(from.deviceId)?.dialect);
    if (column) return { subjectId: id, errors: [{ column, message: DIFFERS }] };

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
function summarise({ kind, from, leaves, traffic }: Draft, network: Network): string {
  function describe(end: DraftEnd): string {
    const { deviceId = '', portKey, atmAddress, vpi, vci } = end;
    const site = network.site(deviceId);
    return [
      (end === from || kind !== 'cross-connect') && site?.name,
      site?.ports.find(({ key }) => key === portKey)?.name ?? portKey,
      atmAddress && formatAtmAddress(atmAddress),
      vpi !== undefined && formatIdentifier({ vpi, vci }),
    ]
      .filter(Boolean)
      .join(' ');
  }
  const ends = [describe(from), leaves.map(describe).join(', ')].filter(Boolean).join(' → ');
  return traffic ? `${ends}; ${describeTraffic(traffic)}` : ends;
}
