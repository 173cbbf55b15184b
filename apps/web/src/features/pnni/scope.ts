import { formatPeerGroupId, isNullId, nodeIdParts, shortNodeId } from '@atm-console/atm';
import type { Device, Port } from '@atm-console/contract';
import type { ValuesOf } from '@atm-console/mib';
import { useApi } from '../../api';
import { useMibRows } from '../../components/mib/use-mib';
import { usePorts } from '../../components/network/use-ports';

interface KnownNode {
  name: string;
  deviceId: string;
}

/** One of a device's PNNI nodes, and how to name what its tables refer to. */
export interface NodeScope {
  device: Device;
  node: ValuesOf<'pnniNodeTable'>;
  /** The props that keep a `MibPanel` to this node's rows. */
  panel: { device: Device; where: { pnniNodeIndex: number } };
  known: ReadonlyMap<string, KnownNode>;
  ports: readonly Port[];
  /** The name of a PNNI port of this node, or of another. */
  portName: (portId: number | undefined, ofNodeId?: string) => string;
}

/** The nodes of managed devices, by node ID. A logical group node is named after its leader. */
function useKnownNodes(): Map<string, KnownNode> {
  const items = useApi('GET /pnni/nodes').data?.items ?? [];
  return new Map(
    items.map(({ pnniNodeId: id, deviceId, deviceName }) => {
      const name = nodeIdParts(id).kind === 'lowest' ? deviceName : `Group of ${deviceName}`;
      return [id, { name, deviceId }];
    }),
  );
}

/** By node ID and port ID. */
function useTrunkPortNames(): Map<string, string> {
  const { nodes = [], links = [] } = useApi('GET /topology').data ?? {};
  const pnniIds = new Map(nodes.map(({ id, pnniNodeId }) => [id, pnniNodeId]));
  const ends = links
    .filter(({ sources }) => sources.includes('pnni'))
    .flatMap(({ from, to }) => [from, to]);
  return new Map(ends.map((end) => [`${pnniIds.get(end.nodeId)} ${end.portId}`, end.portName]));
}

export function nodeName(known: NodeScope['known'], id: string | undefined): string {
  return !id || isNullId(id) ? '' : (known.get(id)?.name ?? shortNodeId(id));
}

export function groupName(id: string | undefined): string {
  return !id || isNullId(id) ? '' : formatPeerGroupId(id);
}

export function useNodeScope(device: Device, node: ValuesOf<'pnniNodeTable'>): NodeScope {
  const ports = usePorts(device.id);
  const trunkPorts = useTrunkPortNames();
  const interfaces = useMibRows(device.id, 'pnniIfTable').data?.items ?? [];

  function portName(portId: number | undefined, ofNodeId = node.pnniNodeId): string {
    if (!portId) return '';
    const isOwn = ofNodeId === node.pnniNodeId && node.pnniNodeLowest !== 'false';
    const row = isOwn ? interfaces.find(({ values }) => values.pnniIfPortId === portId) : undefined;
    const own = row && ports.find(({ ifIndex }) => ifIndex === row.values.ifIndex);
    return own?.name ?? trunkPorts.get(`${ofNodeId} ${portId}`) ?? `Port ${portId}`;
  }
  const where = { pnniNodeIndex: node.pnniNodeIndex };
  return { device, node, panel: { device, where }, known: useKnownNodes(), ports, portName };
}
