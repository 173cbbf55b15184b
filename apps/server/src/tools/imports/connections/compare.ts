import { formatAtmAddress, formatIdentifier } from '@atm-console/atm';
import type { Connection, End } from '@atm-console/contract';
import { normalise } from '../csv/read';
import type { Header } from './columns';
import { trafficDifferences, type Difference } from './compare-traffic';
import type { Draft, DraftEnd } from './draft';
import type { KnownDevices } from './known-devices';

export function linkKey({ deviceId, portKey, vpi, vci }: DraftEnd): string {
  return `${deviceId} ${portKey} ${vpi}/${vci}`;
}

/** Connections by their first link. One with two sides is found from either, and a PVC from any hop. */
export function indexByLink(connections: readonly Connection[]): Map<string, Connection> {
  const byHop = connections.flatMap((one) =>
    one.hops.flatMap(({ entry, exit }) =>
      [entry ?? [], exit ?? []].flat().map((link) => [linkKey(link), one] as const),
    ),
  );
  const byEnd = [...connections.flatMap(turned), ...connections].map(
    (one) => [linkKey(one.from), one] as const,
  );
  return new Map([...byHop, ...byEnd]);
}

function turned(connection: Connection): Connection[] {
  const { kind, multipoint, from, to, hops, traffic, reverseTraffic } = connection;
  if ((kind !== 'cross-connect' && kind !== 'pvc') || multipoint || !to) return [];
  return [
    {
      ...connection,
      from: { ...from, ...to },
      leaves: [{ ...to, ...from }],
      hops: hops.map((hop) => ({ ...hop, entry: hop.exit, exit: hop.entry })).reverse(),
      traffic: reverseTraffic,
      reverseTraffic: traffic,
    },
  ];
}

/** The links by which a PVC leaves each device for the next. */
export function exitsOf({ hops }: Connection): End[] {
  return hops.slice(0, -1).flatMap(({ exit }) => exit ?? []);
}

/** The columns in which a row contradicts the circuit. An empty cell contradicts nothing. */
export function differences(
  draft: Draft,
  existing: Connection,
  enabled: readonly boolean[],
  network: KnownDevices,
): Difference[] {
  const { dialect } = network.site(existing.from.deviceId) ?? {};
  const ends = (list: readonly DraftEnd[]) =>
    list.map((end) => describeEnd(end, network)).join(', ') || 'none';
  const ports = (list: readonly DraftEnd[]) =>
    ends(list.map(({ deviceId, portKey }) => ({ deviceId, portKey })));
  const differ = <T extends string | number>(column: Header, stated?: T, actual?: T | null) =>
    stated === undefined || stated === actual
      ? []
      : [{ column, stated: String(stated), actual: String(actual ?? 'none') }];

  const isLocalPvc = draft.kind === 'pvc' && existing.kind === 'cross-connect';
  const pairs = pairLeaves(draft, existing);
  // Where these differ it is another circuit, and its settings are beside the point.
  const [shape] = [
    ...differ('Kind', isLocalPvc ? undefined : draft.kind, existing.kind),
    ...(linkKey(draft.from) === linkKey(existing.from)
      ? []
      : differ('From port', ends([draft.from]), ends([existing.from]))),
    ...differ('Multipoint', draft.multipoint ? 'yes' : 'no', existing.multipoint ? 'yes' : 'no'),
    ...(pairs
      ? []
      : [
          {
            column: farColumn(draft, existing),
            stated: ends(draft.leaves),
            actual: ends(existing.leaves),
          },
        ]),
  ];
  if (shape) return [shape];

  const forward = trafficDifferences('', draft.traffic, existing.traffic, dialect);
  // With no Reverse cells the row says the same both ways, which needs correcting only once.
  const implied = draft.multipoint || forward.length > 0 ? undefined : draft.traffic;
  const states = (list: readonly boolean[]) =>
    list.map((isUp) => (isUp ? 'up' : 'down')).join(' | ');
  const actual = pairs?.length ? pairs.map((at) => enabled[at] ?? true) : enabled;
  const stated = actual.map((isUp, at) => draft.leaves[at]?.enabled ?? draft.enabled ?? isUp);
  return [
    ...differ('Path', draft.path && ports(draft.path), ports(exitsOf(existing))),
    ...forward,
    ...trafficDifferences(
      'Reverse ',
      draft.reverseTraffic ?? implied,
      existing.reverseTraffic,
      dialect,
    ),
    ...differ('Retry interval', draft.retry?.interval, existing.retry?.interval),
    ...differ('Retry limit', draft.retry?.limit, existing.retry?.limit),
    ...differ('Retry threshold', draft.retry?.threshold, existing.retry?.threshold),
    ...differ('AAL', draft.aal?.type, existing.aal?.type),
    ...differ('Encapsulation', draft.aal?.encapsulation, existing.aal?.encapsulation),
    ...differ('SDU size', draft.aal?.sduSize, existing.aal?.sduSize),
    ...differ('Admin state', states(stated), states(actual)),
  ];
}

function farColumn({ leaves: [stated] }: Draft, { leaves: [actual] }: Connection): Header {
  const columns = [
    ['atmAddress', 'To address'],
    ['deviceId', 'To device'],
    ['portKey', 'To port'],
    ['vpi', 'To VPI'],
    ['vci', 'To VCI'],
  ] as const;
  const differing = columns.find(([name]) => (stated?.[name] ?? actual?.[name]) !== actual?.[name]);
  return differing?.[1] ?? 'To port';
}

export function sameLabels({ labels }: Draft, { name, customer, notes }: Connection): boolean {
  return isPartOf(labels, {
    name: normalise(name),
    customer: normalise(customer),
    notes: normalise(notes),
  });
}

/** For each of the row's leaves, the position of the circuit's that it is. Nothing if they differ. */
function pairLeaves({ leaves }: Draft, existing: Connection): number[] | undefined {
  const pairs: number[] = [];
  // Those that leave the VPI to the far switch fit more, so they choose last.
  const inTurn = [...leaves.entries()].sort(([, a], [, b]) => (b.vpi ?? -1) - (a.vpi ?? -1));
  for (const [at, { enabled, ...leaf }] of inTurn) {
    pairs[at] = existing.leaves.findIndex(
      (other, i) => !pairs.includes(i) && isPartOf(leaf, other),
    );
  }
  return pairs.length === existing.leaves.length && !pairs.includes(-1) ? pairs : undefined;
}

/** "north-1 ATM1/1 8/35" */
export function describeEnd(end: DraftEnd, network: KnownDevices, withDevice = true): string {
  const { deviceId = '', portKey, atmAddress, vpi, vci } = end;
  const site = network.site(deviceId);
  return [
    withDevice && site?.name,
    site?.ports.find(({ key }) => key === portKey)?.name ?? portKey,
    atmAddress && formatAtmAddress(atmAddress),
    vpi !== undefined && formatIdentifier({ vpi, vci }),
  ]
    .filter(Boolean)
    .join(' ');
}

function isPartOf(part: object | undefined, whole: object | null): boolean {
  const values = new Map(Object.entries(whole ?? {}));
  return Object.entries(part ?? {}).every(
    ([name, value]) => value === undefined || value === values.get(name),
  );
}
