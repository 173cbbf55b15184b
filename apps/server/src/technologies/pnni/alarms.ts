import { formatNodeId, nodeIdParts, shortNodeId } from '@atm-console/atm';
import type { AlarmType, Topology, TrunkEnd } from '@atm-console/contract';
import { enumerationLabel, type ValuesOf } from '@atm-console/mib';
import type { Update } from '../../devices/polling';
import type { Condition, ConditionSource, PortFacts, PortMap } from '../../monitoring/alarms';
import { asText } from '../../network/inventory';
import { isBetweenSwitches, loadTopology } from '../../network/topology';
import { groupBy } from '../../platform/group-by';
import { isRunning, managedNodes } from './repository';

export const PNNI_CONDITIONS: ConditionSource<PnniAlarm> = {
  rules: {
    // Hellos are cells, so they stop for every fault from the TC sublayer down.
    'pnni-link': { evidence: ['pnniLinkTable'], explainedBy: ['tc-sublayer'] },
    'pnni-neighbour': { evidence: ['pnniNbrPeerTable'], explainedBy: ['pnni-link'] },
    'pnni-overload': { evidence: ['pnniNodeTable'] },
    'pnni-duplicate-node': { evidence: ['pnniNodeTable'] },
  },
  watches: [
    { table: 'pnniLinkTable', columns: ['pnniLinkHelloState'] },
    { table: 'pnniNbrPeerTable', columns: ['pnniNbrPeerState'] },
    {
      table: 'pnniNodeTable',
      columns: ['pnniNodeId', 'pnniNodeOperStatus', 'pnniNodeDatabaseOverload'],
    },
  ],
  find: pnniFaults,
};

type PnniAlarm = Extract<AlarmType, `pnni-${string}`>;
type PnniFault = Condition<PnniAlarm>;
type NodeValues = ValuesOf<'pnniNodeTable'>;

/** A port that the topology knows, or remembers, as the end of a PNNI trunk. */
interface TrunkPort {
  readonly port: PortFacts;
  readonly farName: string;
  readonly farNodeId: string | null;
  readonly helloState: string;
}

const IS_NOT_HEARD = 'It hears the far end, which does not hear it. Check the transmit side.';

/** By the hello states that are not two-way. */
const LINK_FAULTS: Partial<Record<string, string>> = {
  down: 'The hello protocol has stopped on this port.',
  attempt: 'It sends hellos, and hears none. Check that PNNI runs on the far port.',
  oneWayInside: IS_NOT_HEARD,
  oneWayOutside: IS_NOT_HEARD,
};

const linkFault = ({ helloState }: TrunkPort) => LINK_FAULTS[helloState];

async function pnniFaults(update: Update, ports: PortMap): Promise<PnniFault[]> {
  const nodes = (await update.rows('pnniNodeTable')).map(({ values }) => values).filter(isRunning);
  if (nodes.length === 0) return [];

  const topology = await loadTopology(update.db);
  const links = (await update.rows('pnniLinkTable'))
    .map(({ values }) => values)
    .filter(isBetweenSwitches);
  const trunks = trunkPorts(topology, update.device.id, ports, links);
  const peers = (await update.rows('pnniNbrPeerTable'))
    .map(({ values }) => values)
    .filter((peer) => nodes.some((node) => node.pnniNodeIndex === peer.pnniNodeIndex));
  return [
    ...brokenLinks(trunks, ports),
    ...peers.flatMap((peer) => lostNeighbour(peer, trunks, ports, topology)),
    ...nodes.flatMap(overload),
    ...(await duplicates(update, nodes)),
  ];
}

/**
 * A link that is down names no neighbour, and looks like any port on which PNNI hears nothing.
 * Only the topology remembers that it was a trunk, until an operator dismisses that.
 */
function trunkPorts(
  topology: Topology,
  deviceId: string,
  ports: PortMap,
  links: readonly ValuesOf<'pnniLinkTable'>[],
): TrunkPort[] {
  const ends = topology.links
    .filter(({ from, to }) => from.deviceId === deviceId || to.deviceId === deviceId)
    .flatMap((trunk) => [
      { trunk, near: trunk.from, far: trunk.to },
      { trunk, near: trunk.to, far: trunk.from },
    ])
    .filter(({ near }) => near.deviceId === deviceId);

  const judged = new Set<string>();
  return ends.flatMap(({ trunk, near, far }) => {
    const port = portOf(near, ports);
    if (!port) return [];
    // One interface can hold several tunnels, which only PNNI's own port IDs tell apart.
    const goesById = trunk.kind === 'tunnel' || near.portKey === null;
    const places = [port.key, `${port.key} #${near.portId}`] as const;
    // Live trunks come first, so a port that was recabled is judged by its new trunk.
    if (judged.has(places[goesById ? 1 : 0])) return [];
    places.forEach((place) => judged.add(place));

    const farNode = topology.nodes.find(({ id }) => id === far.nodeId);
    // Once neither end hears the other, only ILMI or a drawing may be left as the trunk's source.
    const hasFallenSilent = trunk.state === 'down' && near.helloState && farNode?.pnniNodeId;
    if (!trunk.sources.includes('pnni') && !hasFallenSilent) return [];

    const onPort = links.find(({ pnniLinkIfIndex = 0 }) => pnniLinkIfIndex === port.ifIndex);
    const link =
      (goesById ? undefined : onPort) ??
      links.find(({ pnniLinkPortId }) => pnniLinkPortId === near.portId);
    // Some agents drop the row of a link that is down, and some have no link table at all.
    const unlisted = trunk.state === 'down' ? 'down' : '';
    return {
      port,
      farName: farNode?.name ?? 'its neighbour',
      farNodeId: farNode?.pnniNodeId ?? null,
      helloState: asText(link?.pnniLinkHelloState) ?? unlisted,
    };
  });
}

/** A link on an interface that the device does not list goes by the name that the map gives it. */
function portOf({ portKey, portId, portName }: TrunkEnd, ports: PortMap): PortFacts | undefined {
  if (portKey !== null) return ports.byKey(portKey);
  return portId === 0 ? undefined : { key: portName, name: portName };
}

/** One condition for each port, which describes all of its broken links. */
function brokenLinks(trunks: readonly TrunkPort[], ports: PortMap): PnniFault[] {
  const broken = trunks.filter((trunk) => linkFault(trunk) && !ports.isDisabled(trunk.port));
  const describe = (trunk: TrunkPort) =>
    `The link to ${trunk.farName} takes no new calls. ${linkFault(trunk)}`;
  return Array.from(
    groupBy(broken, ({ port }) => port),
    ([port, own]) => ({
      ...ports.about(port),
      type: 'pnni-link',
      severity: 'major',
      detail: own.map(describe).join(' '),
    }),
  );
}

function lostNeighbour(
  peer: ValuesOf<'pnniNbrPeerTable'>,
  trunks: readonly TrunkPort[],
  ports: PortMap,
  topology: Topology,
): PnniFault[] {
  const { pnniNbrPeerRemoteNodeId: id, pnniNbrPeerState: state = 'full' } = peer;
  if (state === 'full') return [];

  const enabled = trunks.filter(
    ({ port, farNodeId }) => farNodeId === id && !ports.isDisabled(port),
  );
  // Logical group nodes speak over an SVC, so they have no trunk of their own to look for.
  const isExpected = enabled.length > 0 || nodeIdParts(id).kind === 'group';
  if (state === 'npdown' && !isExpected) return [];

  // While one link is two-way, the failure of another does not explain the neighbour's state.
  const working = enabled.filter((trunk) => !linkFault(trunk));
  const causePorts = (working.length > 0 ? working : enabled).map(({ port }) => port);
  return [
    {
      type: 'pnni-neighbour',
      resource: `neighbour ${id} of node ${peer.pnniNodeIndex}`,
      subject: topology.nodes.find((node) => node.pnniNodeId === id)?.name ?? shortNodeId(id),
      severity: 'major',
      detail:
        state === 'npdown'
          ? 'No link to this neighbour is two-way.'
          : `The two have not finished exchanging their databases (state: ${enumerationLabel(String(state)).toLowerCase()}), so the links between them take no calls.`,
      ports: causePorts.map(({ key, name }) => ({ key, name })),
    },
  ];
}

const aboutNode = ({ pnniNodeIndex }: NodeValues) => ({
  resource: `PNNI node ${pnniNodeIndex}`,
  subject: `PNNI node ${pnniNodeIndex}`,
  ports: [],
});

function overload(node: NodeValues): PnniFault[] {
  if (node.pnniNodeDatabaseOverload !== 'true') return [];
  const detail =
    'It lacks the memory for its topology database, so it routes on part of the map and cannot lead its peer group.';
  return [{ ...aboutNode(node), type: 'pnni-overload', severity: 'major', detail }];
}

async function duplicates(
  { db, device }: Update,
  nodes: readonly NodeValues[],
): Promise<PnniFault[]> {
  const idOf = (node: NodeValues) => asText(node.pnniNodeId) ?? '';
  const holders = await managedNodes(db, nodes.map(idOf));

  return nodes.flatMap((node) => {
    const twins = holders.filter(
      (other) => other.pnniNodeId === idOf(node) && other.deviceId !== device.id && other.isRunning,
    );
    if (twins.length === 0) return [];
    const names = twins.map(({ deviceName }) => deviceName).join(', ');
    return {
      ...aboutNode(node),
      type: 'pnni-duplicate-node',
      severity: 'critical',
      detail: `Its ID, ${formatNodeId(idOf(node))}, is also on ${names}. Calls to either can go astray.`,
      // A device that does not answer may have been replaced by this one.
      undecided: twins.every(({ isReachable }) => !isReachable),
    };
  });
}
