import { sameTraffic, trafficOf, type Traffic } from '@atm-console/atm';
import type { Connection, DialectName, End } from '@atm-console/contract';
import { DIALECTS } from '../../inventory/dialects';
import { normalise } from '../csv/read';
import type { Header } from './columns';
import type { Draft, DraftEnd } from './draft';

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

/** The first column in which a row contradicts the circuit. An empty cell contradicts nothing. */
export function firstDifference(
  draft: Draft,
  existing: Connection,
  dialect?: DialectName | null,
): Header | undefined {
  const reverse = draft.reverseTraffic ?? (draft.multipoint ? undefined : draft.traffic);
  const isLocalPvc = draft.kind === 'pvc' && existing.kind === 'cross-connect';
  const checks: [Header, boolean][] = [
    ['Kind', draft.kind === existing.kind || isLocalPvc],
    ['From port', linkKey(draft.from) === linkKey(existing.from)],
    ['Multipoint', draft.multipoint === existing.multipoint],
    [draft.leaves[0]?.atmAddress ? 'To address' : 'To port', sameLeaves(draft, existing)],
    ['Path', !draft.path || portsOf(draft.path) === portsOf(exitsOf(existing))],
    ['Category', agrees(draft.traffic, existing.traffic, dialect)],
    ['Reverse category', agrees(reverse, existing.reverseTraffic, dialect)],
    ['Retry interval', isPartOf(draft.retry, existing.retry)],
    ['AAL', isPartOf(draft.aal, existing.aal)],
  ];
  return checks.find(([, same]) => !same)?.[0];
}

export function sameLabels({ labels }: Draft, { name, customer, notes }: Connection): boolean {
  return isPartOf(labels, {
    name: normalise(name),
    customer: normalise(customer),
    notes: normalise(notes),
  });
}

function portsOf(ends: readonly DraftEnd[]): string {
  return ends.map(({ deviceId, portKey }) => `${deviceId} ${portKey}`).join();
}

function sameLeaves({ leaves }: Draft, existing: Connection): boolean {
  const unmatched = new Set<DraftEnd>(existing.leaves);
  // Those that leave the VPI to the far switch fit more, so they choose last.
  for (const leaf of leaves.toSorted((a, b) => (b.vpi ?? -1) - (a.vpi ?? -1))) {
    const match = [...unmatched].find((other) => isPartOf(leaf, other));
    if (!match) return false;
    unmatched.delete(match);
  }
  return unmatched.size === 0;
}

/** An old dialect cannot tell every contract apart, so a row is also read as the device would. */
function agrees(
  stated: Traffic | undefined,
  actual: Traffic | null,
  dialect?: DialectName | null,
): boolean {
  if (!stated || !actual || sameTraffic(stated, actual)) return true;
  const descriptor = dialect && DIALECTS[dialect].descriptorFor(stated);
  const held = descriptor && trafficOf(descriptor);
  return held ? sameTraffic(held, actual) : false;
}

function isPartOf(part: object | undefined, whole: object | null): boolean {
  const values = new Map(Object.entries(whole ?? {}));
  return Object.entries(part ?? {}).every(
    ([name, value]) => value === undefined || value === values.get(name),
  );
}
