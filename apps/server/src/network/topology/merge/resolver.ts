import { groupBy } from '../../../platform/group-by';
import type { DrawnEnd, Evidence, NodeKey, NodeRecord, ReportedPort, OwnReport } from '../model';
import { createDirectory, isKind, knownAs, valueOf, type Directory, type Entry } from './directory';
import type { Knowledge } from './knowledge';

/** One end of a trunk, as far as it is known. */
export interface End {
  readonly node: Entry;
  /** Only on a managed device. */
  readonly port?: ReportedPort;
  readonly pnniPortId?: number;
  readonly portName?: string;
}

/** Finds the nodes and ports that devices, maps and operators refer to. */
export interface Resolver {
  readonly directory: Directory;
  ownReportAt(node: Entry): OwnReport | undefined;
  /** A device's own lowest-level PNNI nodes. */
  pnniIdsOf(ownReport: OwnReport): string[];
  ownEnd(ownReport: OwnReport, port: ReportedPort): End;
  /** `facing` lists the IDs of the node at the other end, which tell duplicates apart. */
  pnniEnd(nodeId: string, portId: number | undefined, facing: readonly string[]): End;
  /** Nothing if the address could be any of several devices. */
  neighbourEnd(ownReport: OwnReport, port: ReportedPort): End | undefined;
  drawnEnd(end: DrawnEnd): End;
  /** Finds a port again, in whichever way it was last known. */
  endAt(node: Entry, known: { identity?: string; pnniPortId?: number; portName?: string }): End;
}

export function createResolver(
  evidence: Evidence,
  knowledge: Knowledge,
  previous: readonly NodeRecord[],
): Resolver {
  const { ownReports } = evidence;
  const pnniIdsOf = ({ nodes }: OwnReport) =>
    Object.keys(nodes).filter((id) => !knowledge.isLogical(id));
  const byAddress = groupBy(ownReports, ({ address }) => address);
  const byPnniId = groupBy(ownReports, (ownReport) => pnniIdsOf(ownReport)[0]);
  const directory = createDirectory(previous, keyCheck(evidence));

  const managed = new Map<Entry, OwnReport>();
  const nodeOf = ({ deviceId }: OwnReport) => directory.bind(`device:${deviceId}`);
  for (const ownReport of ownReports) {
    const aliases = pnniIdsOf(ownReport).map((id): NodeKey => `pnni:${id}`);
    if (byAddress.get(ownReport.address)?.length === 1) aliases.push(`ip:${ownReport.address}`);
    managed.set(directory.bind(`device:${ownReport.deviceId}`, ...aliases), ownReport);
  }

  /** Agents that share an address, behind a proxy say, cannot be told apart by it. */
  const isShared = (ownReport: OwnReport, address: string) =>
    address === ownReport.address || (byAddress.get(address)?.length ?? 0) > 1;

  const network: Resolver = {
    directory,
    pnniIdsOf,
    ownReportAt: (node) => managed.get(node),
    ownEnd: (ownReport, port) => ({ node: nodeOf(ownReport), port, pnniPortId: port.pnniPortId }),

    endAt(node, { identity, pnniPortId, portName }) {
      const ports = managed.get(node)?.ports ?? [];
      const port =
        ports.find((candidate) => candidate.identity === identity) ??
        ports.find((candidate) => pnniPortId && candidate.pnniPortId === pnniPortId) ??
        ports.find((candidate) => isCalled(candidate, portName));
      return port
        ? { node, port, pnniPortId: port.pnniPortId ?? pnniPortId }
        : { node, pnniPortId, portName };
    },

    pnniEnd(nodeId, pnniPortId, facing) {
      const pointsBack = ({ link, pnniPortId: own }: ReportedPort) =>
        own === pnniPortId && facing.includes(link?.remoteNodeId ?? '');
      const twins = byPnniId.get(nodeId) ?? [];
      const twin = twins.length > 1 && twins.find(({ ports }) => ports.some(pointsBack));
      return network.endAt(twin ? nodeOf(twin) : directory.bind(`pnni:${nodeId}`), { pnniPortId });
    },

    neighbourEnd(ownReport, port) {
      if (!port.neighbour) return undefined;
      const { address, portName } = port.neighbour;
      if (!isShared(ownReport, address)) {
        return network.endAt(directory.bind(`ip:${address}`), { portName });
      }
      const pointsBack = (far: ReportedPort) =>
        far !== port && isCalled(far, portName) && isCalled(port, far.neighbour?.portName);
      const [match, ...others] = (byAddress.get(address) ?? []).flatMap((other) =>
        other.ports.filter(pointsBack).map((far) => network.ownEnd(other, far)),
      );
      return others.length === 0 ? match : undefined;
    },

    drawnEnd: ({ node, port }) =>
      network.endAt(directory.bind(node), { identity: port, portName: port }),
  };

  // A port on which both PNNI and ILMI see a neighbour ties its node ID to its address.
  for (const ownReport of ownReports) {
    for (const { link, neighbour } of ownReport.ports) {
      if (!link?.remoteNodeId || !neighbour || isShared(ownReport, neighbour.address)) continue;
      const pnniKey: NodeKey = `pnni:${link.remoteNodeId}`;
      const [device] = byAddress.get(neighbour.address) ?? [];
      if (!device) directory.bind(pnniKey, `ip:${neighbour.address}`);
      else if (pnniIdsOf(device).length === 0 && !byPnniId.has(link.remoteNodeId))
        directory.bind(`device:${device.deviceId}`, pnniKey);
    }
  }
  identifyNamedNodes(evidence, network);
  return network;
}

function isCalled({ name, description }: ReportedPort, given: string | undefined): boolean {
  return !!given && (given === name || given === description);
}

/** Names that were learnt are kept, unless the device or the drawing behind them has changed. */
function keyCheck({ ownReports, drawings }: Evidence) {
  const devices = new Map(ownReports.map((ownReport) => [ownReport.deviceId, ownReport]));
  const drawn = new Set(drawings.flatMap(({ ends }) => ends.map(({ node }) => node)));

  return (key: NodeKey, { node }: NodeRecord): boolean => {
    if (isKind(key, 'device')) return devices.has(valueOf(key));
    if (isKind(key, 'name')) return drawn.has(key);
    const own = Object.keys(devices.get(node.deviceId ?? '')?.nodes ?? {});
    return !isKind(key, 'pnni') || own.length === 0 || own.includes(valueOf(key));
  };
}

/** Equipment that an operator named may start to speak for itself. It is still one node. */
function identifyNamedNodes({ drawings }: Evidence, network: Resolver): void {
  const { directory } = network;
  for (const { ends } of drawings) {
    const named = ends.find(({ node }) => isKind(node, 'name'));
    const other = ends.find((end) => end !== named);
    if (!named || !other) continue;

    const entry = directory.bind(named.node);
    if (knownAs(entry, 'device') ?? knownAs(entry, 'pnni') ?? knownAs(entry, 'ip')) continue;
    const { node, port } = network.drawnEnd(other);
    const ownReport = network.ownReportAt(node);
    const remoteNodeId = port?.link?.remoteNodeId;
    if (remoteNodeId) directory.bind(`pnni:${remoteNodeId}`, named.node);
    else if (port?.neighbour && port.neighbour.address !== ownReport?.address)
      directory.bind(`ip:${port.neighbour.address}`, named.node);
  }
}
