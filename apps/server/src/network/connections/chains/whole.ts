/** A PVC's row, which follows from the rows of its hops. */
import type { Connection, ConnectionState } from '@atm-console/contract';
import { searchText } from '../../../platform/store';
import { instanceOf } from '../../inventory';
import type { CircuitRow, ConnectionView, HopView } from '../schema';
import { labelColumns, observedColumns } from '../view/columns';
import { sidesOf, type Chain, type Hop } from './link-up';

/** Any one hop can stop the cells, so a PVC is in the first of these states that a hop is in. */
const DECISIVE_FIRST: readonly ConnectionState[] = ['missing', 'disabled', 'down', 'unknown', 'up'];

export function pvcRow(id: string, chain: Chain, former?: CircuitRow): CircuitRow {
  const rows = chain.map(({ member }) => member.row);
  const hops = chain.map(hopView);
  const observed = observedColumns(viewOf(chain, hops), null, driftOf(hops));
  return {
    id,
    device_id: hops[0]?.deviceId ?? '',
    part_of: null,
    pins: null,
    hop_count: chain.length,
    intent: null,
    absence: null,
    origin: rows.some(({ origin }) => origin === 'console') ? 'console' : 'discovered',
    created_at: rows.map((row) => row.created_at).sort()[0] ?? '',
    ...labelsOf(rows, former),
    ...observed,
    search: searchText(observed.search, ...chain.map(({ member }) => member.deviceName)),
  };
}

function hopView({ member: { row, view }, turned }: Hop): HopView {
  const [from = null, to = null] = sidesOf(view);
  return {
    circuitId: row.id,
    deviceId: row.device_id,
    turned,
    entry: turned ? to : from,
    exit: turned ? from : to,
    state: view.state,
    drift: row.drift,
  };
}

function viewOf(chain: Chain, hops: readonly HopView[]): ConnectionView {
  const links = hops.flatMap(({ entry, exit }) => [entry, exit]).filter((link) => link !== null);
  const [from, to] = [links[0], links.at(-1)];
  if (!from || !to) throw new Error('A PVC has no links.');

  const state = stateOf(hops);
  const contracts = chain.map(({ member: { view }, turned }) =>
    turned ? [view.reverseTraffic, view.traffic] : [view.traffic, view.reverseTraffic],
  );
  const [traffic = null, reverseTraffic = null] = contracts.find(([forward]) => forward) ?? [];
  return {
    kind: 'pvc',
    multipoint: false,
    state,
    from,
    leaves: [{ key: instanceOf(to), state, ...to }],
    hops,
    traffic,
    reverseTraffic,
    retry: null,
    aal: chain.map(({ member }) => member.view.aal).find(Boolean) ?? null,
  };
}

function stateOf(hops: readonly HopView[]): ConnectionState {
  const state = DECISIVE_FIRST.find((one) => hops.some((hop) => hop.state === one)) ?? 'unknown';
  return state === 'missing' && hops.some((hop) => hop.state !== state) ? 'down' : state;
}

function driftOf(hops: readonly HopView[]): Connection['drift'] {
  if (hops.every(({ drift }) => drift === 'missing')) return 'missing';
  if (hops.some(({ drift }) => drift && drift !== 'altered')) return 'half-present';
  return hops.some(({ drift }) => drift) ? 'altered' : null;
}

/** Hops may have been named before they were known to be one circuit. The notes keep the rest. */
function labelsOf(rows: readonly CircuitRow[], former?: CircuitRow) {
  const distinct = (label: 'name' | 'customer') => {
    const given = new Set(rows.map((row) => row[label]).filter(Boolean));
    return [...given].sort((a, b) => Number(b === former?.[label]) - Number(a === former?.[label]));
  };
  const [name = '', ...otherNames] = distinct('name');
  const [customer = '', ...otherCustomers] = distinct('customer');
  const notes = [
    ...new Set(rows.map((row) => row.notes).filter(Boolean)),
    ...otherNames.map((one) => `A hop was also named “${one}”.`),
    ...otherCustomers.map((one) => `A hop was also recorded for “${one}”.`),
  ];
  return labelColumns({ name, customer, notes: notes.join('\n') });
}
