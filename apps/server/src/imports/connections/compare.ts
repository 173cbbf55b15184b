import { sameTraffic, trafficOf, type Traffic } from '@atm-console/atm';
import type { Connection, DialectName } from '@atm-console/contract';
import { DIALECTS } from '../../inventory/dialects';
import { normalise } from '../csv/read';
import type { Header } from './columns';
import type { Draft, DraftEnd } from './draft';

export function linkKey({ portKey, vpi, vci }: DraftEnd): string {
  return `${portKey} ${vpi}/${vci}`;
}

/** A device's connections by their first link. A two-sided cross-connect is found from either. */
export function indexByLink(connections: readonly Connection[]): Map<string, Connection> {
  const turned = connections.flatMap((connection) => {
    const { kind, multipoint, from, to, traffic, reverseTraffic } = connection;
    if (kind !== 'cross-connect' || multipoint || !to) return [];
    const leaves = [{ ...to, ...from }];
    return {
      ...connection,
      from: { ...from, ...to },
      leaves,
      traffic: reverseTraffic,
      reverseTraffic: traffic,
    };
  });
  return new Map([...turned, ...connections].map((one) => [linkKey(one.from), one]));
}

/** The first column in which a row contradicts the circuit. An empty cell contradicts nothing. */
export function firstDifference(
  draft: Draft,
  existing: Connection,
  dialect?: DialectName | null,
): Header | undefined {
  const reverse = draft.reverseTraffic ?? (draft.multipoint ? undefined : draft.traffic);
  const checks: [Header, boolean][] = [
    ['Kind', draft.kind === existing.kind],
    ['Multipoint', draft.multipoint === existing.multipoint],
    [draft.leaves[0]?.atmAddress ? 'To address' : 'To port', sameLeaves(draft, existing)],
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
