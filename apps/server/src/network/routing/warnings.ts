/** What a write to a PNNI or IISP table may do to calls. */
import { formatPrefix, prefixCovers, type Prefix } from '@atm-console/atm';
import { decodeIndex, type TableName, type Values } from '@atm-console/mib';
import type { Step } from '../../devices/changes';
import { requireTable, type Snapshot } from '../../devices/polling';
import { prefixOfRow } from './prefix-rows';
import { reachabilityOf } from './reachability';

const NODE_STOPS =
  'This stops the PNNI node: its neighbours lose it, and no new call is routed to it or through it. A leader’s whole peer group is cut off until another is elected.';

/** Each pattern is tried on "column=value", for every column that changes. */
const BY_COLUMN: readonly (readonly [RegExp, string])[] = [
  [
    /^pnniIfAdmWeight/,
    'New calls may take other trunks, all over the network. Calls that are up keep their paths. The weight counts only for calls that leave by this port; the far end has its own.',
  ],
  [
    /^pnniIf(NodeIndex|AggrToken|Rcc)/,
    'The link may start its hello protocol afresh, and take no new calls until that is done.',
  ],
  [/^pnniNode(AdminStatus=down|RowStatus=notInService)/, NODE_STOPS],
  [
    /^pnniNode(Level|Id|Lowest|AtmAddress|PeerGroupId)=/,
    'This changes the node’s identity, and perhaps its peer group. The switch allows it only while the node is administratively down.',
  ],
  [
    /^pnniNodeRestrictedTransit=true/,
    'No new call will pass through this node. A switch that has no other way in is cut off.',
  ],
  [
    /^pnniNode(PglLeadershipPriority|CfgParentNodeIndex)/,
    'This may start an election. While the leader changes, new calls between this peer group and others can fail.',
  ],
  [
    /^pnniNode(Hello|HlinkInact|Ptse(Refresh|Lifetime))/,
    'Short timers load the switch and can drop a good link; long ones leave a dead link in use for longer.',
  ],
  [/^pnniScope/, 'Registered addresses of this scope will be advertised further, or less far.'],
  [
    /^pnniSummary(Address)?Suppress=true/,
    'Nothing under this prefix will be advertised, so other switches may lose their route to it.',
  ],
  [
    /^pgIISPAtmAddrPrefix/,
    'Every address on the shelf’s line cards changes. Calls to the old addresses fail, and other switches need routes to the new ones.',
  ],
];

const ROUTE_TABLES: readonly string[] = [
  'pgIISPRouteAddrTable',
  'pnniRouteAddrTable',
] satisfies TableName[];
const OUT_OF_USE: readonly unknown[] = ['inactive', 'notInService', 'invalid'];

export async function routingWarnings(
  snapshot: Snapshot,
  steps: readonly Step[],
): Promise<string[]> {
  const warnings = new Set<string>();
  for (const step of steps.filter(({ table }) => /^(pnni|pgIISP)/.test(table))) {
    for (const warning of [...aboutColumns(step), await aboutRow(snapshot, step)]) {
      if (warning) warnings.add(warning);
    }
  }
  return [...warnings];
}

function aboutColumns({ table, before, after }: Step): string[] {
  if (table === 'pnniNodeTable' && !(before && after)) return after ? [] : [NODE_STOPS];
  const changes = Object.entries(after ?? {})
    .filter(([column, value]) => before?.[column] !== value)
    .map(([column, value]) => `${column}=${value}`);
  return BY_COLUMN.flatMap(([pattern, warning]) =>
    changes.some((change) => pattern.test(change)) ? warning : [],
  );
}

async function aboutRow(snapshot: Snapshot, step: Step): Promise<string | undefined> {
  const { table, instance, before, after } = step;
  const index: Values = decodeIndex(requireTable(table), instance) ?? {};
  const prefix = prefixOfRow(table, index);
  const isWithdrawn = !after || Object.values(after).some((value) => OUT_OF_USE.includes(value));

  if (table === 'pgIISPNetPrefixTable' && isWithdrawn) {
    return 'End systems whose addresses are formed from this prefix can no longer be called.';
  }
  if (!prefix) return undefined;
  if (ROUTE_TABLES.includes(table)) return aboutRoute(snapshot, instance, prefix, isWithdrawn);
  if (isWithdrawn) {
    return `Addresses under ${formatPrefix(prefix)} will be advertised one by one, unless another summary covers them.`;
  }
  return before
    ? undefined
    : `Once it is advertised, calls to all of ${formatPrefix(prefix)} that match nothing longer come here.`;
}

/** Names the route that takes over the calls, or from which they are taken. */
async function aboutRoute(
  snapshot: Snapshot,
  instance: string,
  prefix: Prefix,
  isWithdrawn: boolean,
) {
  const inUse = (await reachabilityOf(snapshot)).filter(({ active }) => active);
  const carriesCalls = inUse.some((route) => route.instance === instance);
  const [other] = inUse
    .filter((route) => route.instance !== instance && prefixCovers(route.prefix, prefix))
    // The device's own advertisement of a route is no alternative to it.
    .filter((route) => route.source !== 'advertised' || route.prefix.bits < prefix.bits)
    .sort((a, b) => b.prefix.bits - a.prefix.bits);
  const calls = `New calls to ${formatPrefix(prefix)} that match nothing longer`;
  const rival = other && formatPrefix(other.prefix);

  if (isWithdrawn) {
    if (!carriesCalls) return undefined;
    if (other?.target.kind === 'reject') return `${calls} will be rejected, by the route ${rival}.`;
    return rival ? `${calls} will follow ${rival} instead.` : `${calls} will have no route here.`;
  }
  if (carriesCalls) return `${calls} are affected at once.`;
  return rival && `${calls} follow ${rival} now, and may take this route instead.`;
}
