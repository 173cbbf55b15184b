import type { TableName, ValuesOf } from '@atm-console/mib';
import type { Snapshot } from '../../devices/polling';
import { groupBy } from '../../platform/group-by';
import {
  asNumber,
  asText,
  inventoryOf,
  portName,
  readLogicalPorts,
  type Dialects,
  type HeldPort,
  type Inventory,
} from '../inventory';
import type { NodeFacts, PnniMap, Report, ReportedLink, ReportedPort } from './model';
import { asFlag, asId, asPortId, isBetweenSwitches } from './pnni-values';

/** Besides those that the ports are read from. */
export const REPORT_TABLES = [
  'atmVplLogicalPortTable',
  'pnniNodeTable',
  'pnniNodePglTable',
  'pnniIfTable',
  'pnniLinkTable',
] as const satisfies TableName[];

/** The ifTypes of a port that is a virtual path on another. */
const LOGICAL_TYPES = ['atmLogical', 'atmVirtual'];
const OUTSIDE_LINKS = ['lowestLevelOutsideLink', 'outsideLinkAndUplink'];
const NO_ADDRESS = '0.0.0.0';

type LinkValues = ValuesOf<'pnniLinkTable'>;

export async function readReport(
  dialects: Dialects,
  snapshot: Snapshot,
  map: PnniMap,
): Promise<Report> {
  const nodes = await readNodes(snapshot);
  const advertised = Object.keys(nodes).flatMap((id) => {
    const advert = map[id];
    return advert ? [[id, advert.links] as const] : [];
  });
  return {
    ports: await readPorts(dialects, snapshot),
    nodes,
    advertised: Object.fromEntries(advertised),
  };
}

async function readNodes(snapshot: Snapshot): Promise<Record<string, NodeFacts>> {
  const elections = await valuesByInstance(snapshot, 'pnniNodePglTable');
  const nodes: Record<string, NodeFacts> = {};
  for (const { instance, values } of await snapshot.rows('pnniNodeTable')) {
    const id = asId(values.pnniNodeId);
    if (!id) continue;
    const election = elections.get(instance);
    nodes[id] = {
      peerGroupId: asId(values.pnniNodePeerGroupId),
      atmAddress: asId(values.pnniNodeAtmAddress),
      lowest: asFlag(values.pnniNodeLowest),
      leader: election && election.pnniNodePglState === 'operPgl',
      leaderId: asId(election?.pnniNodePeerGroupLeader),
      restrictedTransit: asFlag(values.pnniNodeRestrictedTransit),
      overloaded: asFlag(values.pnniNodeDatabaseOverload),
      parentNodeId: asId(election?.pnniNodeActiveParentNodeId),
    };
  }
  return nodes;
}

async function readPorts(dialects: Dialects, snapshot: Snapshot): Promise<ReportedPort[]> {
  const inventory = await inventoryOf(dialects, snapshot);
  const configured = await valuesByInstance(snapshot, 'atmInterfaceConfTable');
  const interfaces = await valuesByInstance(snapshot, 'pnniIfTable');
  const tunnels = await readTunnels(snapshot, inventory);
  const links = await readLinks(snapshot, interfaces);
  const namesakes = groupBy(inventory.ports.values(), ({ name }) => name);

  function describe(port: HeldPort): ReportedPort {
    const { key, name, description, ifIndex, speed, oper } = port;
    const tunnel = tunnels.get(ifIndex);
    return {
      ...{ key, name, description, ifIndex, speed, oper, tunnel },
      identity: namesakes.get(name)?.length === 1 ? name : `${name} (${key})`,
      logical: tunnel !== undefined || LOGICAL_TYPES.includes(port.type ?? ''),
      neighbour: neighbourOf(configured.get(String(ifIndex))),
      ...pnniSettingsOf(interfaces.get(String(ifIndex))),
    };
  }

  const ports = [...inventory.ports.values()].flatMap((port) => {
    const own = links.get(port.ifIndex ?? NaN) ?? [];
    links.delete(port.ifIndex ?? NaN);
    const isAtm = port.limits || own.length > 0 || tunnels.has(port.ifIndex);
    return isAtm ? withLinks(describe(port), own) : [];
  });
  return [...ports, ...[...links.values()].flat().map(unlistedPort)];
}

/** An agent without logical interfaces puts the links of several tunnels on the port itself. */
function withLinks(port: ReportedPort, links: readonly LinkValues[]): ReportedPort[] {
  const [first, ...others] = links;
  if (others.length === 0) return [{ ...port, ...(first && linkOf(first)) }];
  const tunnels = links.map((link) => ({
    ...port,
    ...linkOf(link),
    identity: `${port.identity} #${link.pnniLinkPortId}`,
    logical: true,
    neighbour: undefined,
  }));
  return [{ ...port, pnniPortId: undefined }, ...tunnels];
}

function unlistedPort(link: LinkValues): ReportedPort {
  const name = `Port ${link.pnniLinkPortId}`;
  return { identity: name, key: null, name, oper: 'unknown', logical: false, ...linkOf(link) };
}

function linkOf(values: LinkValues): { pnniPortId: number; link: ReportedLink } {
  const hello = asText(values.pnniLinkHelloState);
  return {
    pnniPortId: values.pnniLinkPortId,
    link: {
      hello,
      outside:
        OUTSIDE_LINKS.includes(String(values.pnniLinkType)) || String(hello).endsWith('Outside'),
      remoteNodeId: asId(values.pnniLinkRemoteNodeId),
      remotePortId: asPortId(values.pnniLinkRemotePortId),
      upnodeId: asId(values.pnniLinkUpnodeId),
      commonPeerGroupId: asId(values.pnniLinkCommonPeerGroupId),
    },
  };
}

/** The links between lowest-level nodes, by ifIndex. */
async function readLinks(snapshot: Snapshot, interfaces: Map<string, ValuesOf<'pnniIfTable'>>) {
  const nodes = await valuesByInstance(snapshot, 'pnniNodeTable');
  const ifIndexes = new Map([...interfaces.values()].map((row) => [row.pnniIfPortId, row.ifIndex]));
  const links = (await snapshot.rows('pnniLinkTable'))
    .map(({ values }) => values)
    .filter((link) => nodes.get(String(link.pnniNodeIndex))?.pnniNodeLowest !== 'false')
    .filter(isBetweenSwitches);
  return groupBy(
    links,
    (link) => asNumber(link.pnniLinkIfIndex) || (ifIndexes.get(link.pnniLinkPortId) ?? 0),
  );
}

/** The VPL beneath each logical port, by the logical port's ifIndex. */
async function readTunnels(snapshot: Snapshot, inventory: Inventory) {
  const tunnels = new Map<number | undefined, ReportedPort['tunnel']>();
  for (const { ifIndex, beneath } of await readLogicalPorts(snapshot)) {
    tunnels.set(ifIndex, { ...beneath, portName: portName(inventory, beneath.portKey) });
  }
  return tunnels;
}

function neighbourOf(values?: ValuesOf<'atmInterfaceConfTable'>): ReportedPort['neighbour'] {
  const address = asText(values?.atmInterfaceMyNeighborIpAddress);
  if (!address || address === NO_ADDRESS) return undefined;
  return { address, portName: asText(values?.atmInterfaceMyNeighborIfName) ?? '' };
}

function pnniSettingsOf(values?: ValuesOf<'pnniIfTable'>): Partial<ReportedPort> {
  if (!values) return {};
  return {
    pnniPortId: asPortId(values.pnniIfPortId),
    weights: {
      cbr: asNumber(values.pnniIfAdmWeightCbr),
      rtVbr: asNumber(values.pnniIfAdmWeightRtVbr),
      nrtVbr: asNumber(values.pnniIfAdmWeightNrtVbr),
      abr: asNumber(values.pnniIfAdmWeightAbr),
      ubr: asNumber(values.pnniIfAdmWeightUbr),
    },
  };
}

async function valuesByInstance<Name extends TableName>(snapshot: Snapshot, table: Name) {
  return new Map((await snapshot.rows(table)).map(({ instance, values }) => [instance, values]));
}
