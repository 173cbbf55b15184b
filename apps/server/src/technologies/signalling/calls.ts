/** A device's switched connections: SVC cross-connects, and the SVCs that end on the device. */
import type { Level } from '@atm-console/atm';
import type { Call } from '@atm-console/contract';
import type { Row } from '@atm-console/mib';
import {
  instanceOf,
  levelOf,
  linkAt,
  linksInOrder,
  takePlace,
  trafficAt,
  type Place,
} from '../../network/inventory';
import { groupPairs } from '../../platform/group-by';
import type { DeviceView } from './device-view';

export const SVC_TABLES = {
  vc: {
    table: 'atmSvcVcCrossConnectTable',
    created: 'atmSvcVcCrossConnectCreationTime',
    status: 'atmSvcVcCrossConnectRowStatus',
  },
  vp: {
    table: 'atmSvcVpCrossConnectTable',
    created: 'atmSvcVpCrossConnectCreationTime',
    status: 'atmSvcVpCrossConnectRowStatus',
  },
} as const;

/** A link's kind says which way its SETUP went (RFC 2514, AtmConnKind). */
const TOWARDS_CALLER: readonly unknown[] = ['svcIncoming', 'spvcInitiator'];
const TOWARDS_CALLED: readonly unknown[] = ['svcOutgoing', 'spvcTarget'];

type Parties = ReadonlyMap<string, readonly { address: string; type: unknown }[]>;

export function endsOf(level: Level, instance: string): [low: Place, high: Place] {
  const arcs = instance.split('.').slice(1);
  return [takePlace(arcs, 1, level), takePlace(arcs, 1, level)];
}

export async function callsOf(view: DeviceView): Promise<Call[]> {
  const parties = await partiesOf(view);
  const calls: Call[] = [];
  const switched = new Set<string>();

  for (const level of ['vc', 'vp'] as const) {
    const { table, created, status } = SVC_TABLES[level];
    const rows: readonly Row[] = await view.snapshot.rows(table);
    for (const { instance, values } of rows) {
      const ends = endsOf(level, instance);
      ends.forEach((end) => switched.add(instanceOf(end)));
      calls.push({
        ...describe(view, parties, ends),
        key: `${level}-${instance}`,
        level,
        since: view.timeOf(values[created]),
        releasable: status in values,
      });
    }
  }

  for (const [instance, { place, kind, lastChange }] of linksInOrder(view.inventory)) {
    if (!kind?.startsWith('svc') || switched.has(instance)) continue;
    calls.push({
      ...describe(view, parties, [place]),
      key: `link-${instance}`,
      level: levelOf(place),
      since: view.timeOf(lastChange),
      releasable: false,
    });
  }
  return calls;
}

function describe(view: DeviceView, parties: Parties, ends: readonly Place[]) {
  const { inventory } = view;
  const kinds = ends.map((end) => linkAt(inventory, end)?.kind);
  const isReversed = TOWARDS_CALLED.includes(kinds[0]) || TOWARDS_CALLER.includes(kinds[1]);
  const [from, to] = isReversed ? [ends[1], ends[0]] : ends;
  const [entry, exit] = [from && linkAt(inventory, from), to && linkAt(inventory, to)];
  const known = ends.flatMap((end) => parties.get(instanceOf(end)) ?? []);
  const addresses = (wanted: string) => [
    ...new Set(known.filter(({ type }) => type === wanted).map(({ address }) => address)),
  ];

  return {
    kind: kinds.some((kind) => kind?.startsWith('spvc')) ? ('soft-pvc' as const) : ('svc' as const),
    from: from ? view.named(from) : null,
    to: to ? view.named(to) : null,
    directed: isReversed || TOWARDS_CALLER.includes(kinds[0]) || TOWARDS_CALLED.includes(kinds[1]),
    calling: addresses('callingParty'),
    called: addresses('calledParty'),
    traffic: trafficAt(inventory, entry?.receive ?? exit?.transmit),
    reverseTraffic: trafficAt(inventory, entry?.transmit ?? exit?.receive),
    connection: view.connectionAt(...ends),
  };
}

/** The parties of each VCL. An agent may have either of the two tables that list them. */
async function partiesOf({ snapshot }: DeviceView): Promise<Parties> {
  const byLink = (await snapshot.rows('atmVclAddrTable')).map(({ values }) => ({
    link: [values.ifIndex, values.atmVclVpi, values.atmVclVci].join('.'),
    address: String(values.atmVclAddrAddr),
    type: values.atmVclAddrType,
  }));
  const reversed = byLink.length > 0 ? [] : await snapshot.rows('atmAddrVclTable');
  const byAddress = reversed.map(({ values }) => ({
    link: [values.atmAddrVclAtmIfIndex, values.atmAddrVclVpi, values.atmAddrVclVci].join('.'),
    address: String(values.atmVclAddrAddr),
    type: values.atmAddrVclAddrType,
  }));

  return groupPairs([...byLink, ...byAddress].map(({ link, ...party }) => [link, party]));
}
