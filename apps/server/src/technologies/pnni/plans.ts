import { formatPrefix, padPrefix } from '@atm-console/atm';
import type { ParsedBodyOf } from '@atm-console/contract';
import type { Row } from '@atm-console/mib';
import {
  exitOf,
  given,
  lowestFreeIndex,
  readNow,
  refusePrefix,
  requirePrefix,
  type Addition,
  type RoutingDevice,
} from '../../network/routing';
import { fieldProblem } from '../../platform/problem';

const PREFIX_OCTETS = 19;

async function requireNode({ planning, deviceId, deviceName }: RoutingDevice, nodeIndex: number) {
  const node = await planning.readRow(deviceId, 'pnniNodeTable', String(nodeIndex));
  if (node) return node;
  throw fieldProblem(422, {
    field: 'nodeIndex',
    message: `${deviceName} has no PNNI node ${nodeIndex}.`,
  });
}

export async function planSummary(
  site: RoutingDevice,
  { nodeIndex, type, suppress, ...body }: ParsedBodyOf<'POST /devices/{id}/pnni/summaries'>,
): Promise<Addition> {
  const prefix = requirePrefix(body.prefix);
  await requireNode(site, nodeIndex);
  const snapshot = await readNow(site, 'pnniSummaryAddressTable', 'pnniSummaryTable');
  const current = await snapshot.rows('pnniSummaryAddressTable');
  const deprecated = await snapshot.rows('pnniSummaryTable');

  // An older agent has only the deprecated table, whose index lacks the type.
  const stem = current.length === 0 && deprecated.length > 0 ? 'pnniSummary' : 'pnniSummaryAddress';
  const isOld = stem === 'pnniSummary';
  const typed = { [`${stem}Type`]: type };
  const index = {
    pnniNodeIndex: nodeIndex,
    [`${stem}Address`]: padPrefix(prefix, PREFIX_OCTETS),
    [`${stem}PrefixLength`]: prefix.bits,
    ...(!isOld && typed),
  };
  const exists = (isOld ? deprecated : current).some(({ values }: Row) =>
    Object.entries(index).every(([name, value]) => values[name] === value),
  );
  if (exists) refusePrefix(409, 'The node has this summary already.');

  return {
    summary: `Add the ${type} summary ${formatPrefix(prefix)} to PNNI node ${nodeIndex}`,
    table: `${stem}Table`,
    index,
    columns: {
      ...(isOld && typed),
      [`${stem}Suppress`]: String(suppress),
      [`${stem}RowStatus`]: 'active',
    },
  };
}

export async function planStaticRoute(
  site: RoutingDevice,
  body: ParsedBodyOf<'POST /devices/{id}/pnni/routes'>,
): Promise<Addition> {
  const table = 'pnniRouteAddrTable';
  const prefix = requirePrefix(body.prefix);
  const address = padPrefix(prefix, PREFIX_OCTETS);
  const node = await requireNode(site, body.nodeIndex);
  const exit = await exitOf(site, body);
  const siblings = (await (await readNow(site, table)).rows(table))
    .map(({ values }) => values)
    .filter(
      (route) =>
        route.pnniNodeIndex === body.nodeIndex &&
        route.pnniRouteAddrAddress === address &&
        route.pnniRouteAddrPrefixLength === prefix.bits,
    );

  const route = `static route to ${formatPrefix(prefix)} ${exit.words}`;
  const isDuplicate = siblings.some((sibling) =>
    body.ifIndex
      ? sibling.pnniRouteAddrIfIndex === body.ifIndex
      : sibling.pnniRouteAddrType === 'reject',
  );
  if (isDuplicate) refusePrefix(409, `${site.deviceName} already has a ${route}.`);

  return {
    summary: `Add a ${route}`,
    table,
    index: {
      pnniNodeIndex: body.nodeIndex,
      pnniRouteAddrAddress: address,
      pnniRouteAddrPrefixLength: prefix.bits,
      pnniRouteAddrIndex: lowestFreeIndex(siblings.map((sibling) => sibling.pnniRouteAddrIndex)),
    },
    columns: given({
      pnniRouteAddrIfIndex: body.ifIndex,
      pnniRouteAddrAdvertisingNodeId: node.pnniNodeId,
      pnniRouteAddrType: body.type,
      pnniRouteAddrPnniScope: body.scope,
      // PNNI has no way to advertise that a prefix is unreachable.
      pnniRouteAddrOriginateAdvertisement: String(body.advertise && body.type !== 'reject'),
      pnniRouteAddrRowStatus: 'active',
    }),
    guard: exit.guard,
  };
}
