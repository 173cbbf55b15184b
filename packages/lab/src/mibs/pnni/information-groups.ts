/** The contents of PTSEs, in hex (PNNI 1.0, section 5.14). */
import { hex } from './identity';
import { type Metrics, metricsSets } from './metrics';
import type { ByCategory, ReachableAddress, TransitNetwork } from './model';
import { informationGroup, PTSE_TYPES } from './ptse';

const UPLINK_ATTRIBUTE = 34;
const OUTGOING_RESOURCES = 128;
const NEXT_HIGHER_LEVEL = 192;
const TRANSIT_NETWORK = 304;
const RESERVED = hex(0, 2);

export interface NodalInformation {
  readonly address: string;
  readonly priority: number;
  readonly leader: boolean;
  readonly restrictedTransit: boolean;
  readonly complex: boolean;
  readonly overloaded: boolean;
  readonly preferredLeader: string;
  readonly parent?: Readonly<Record<'id' | 'address' | 'peerGroupId' | 'leaderId', string>>;
}

export interface LinkInformation {
  readonly type: 'horizontalLink' | 'uplink';
  readonly portId: number;
  /** The peer, or the upnode. */
  readonly remote: Readonly<Record<'id' | 'address' | 'peerGroupId', string>>;
  readonly remotePortId: number;
  readonly token: number;
  readonly vpCapable: boolean;
  readonly outgoing: ByCategory<Metrics>;
  readonly incoming: ByCategory<Metrics>;
}

const vpFlag = (capable: boolean) => hex(capable ? 0x8000 : 0, 2);

export function nodalGroup(node: NodalInformation): string {
  const { parent } = node;
  const restrictedBranching = false;
  const flags = [
    node.leader,
    node.restrictedTransit,
    node.complex,
    restrictedBranching,
    node.overloaded,
  ]
    .map((set, position) => (set ? 0x80 >> position : 0))
    .reduce((all, bit) => all | bit);
  const binding =
    parent &&
    informationGroup(
      NEXT_HIGHER_LEVEL,
      parent.id,
      parent.address,
      parent.peerGroupId,
      parent.leaderId,
    );
  return informationGroup(
    PTSE_TYPES.nodalInformation,
    node.address,
    hex(node.priority, 1),
    hex(flags, 1),
    node.preferredLeader,
    binding ?? '',
  );
}

function resourceGroups(metrics: ByCategory<Metrics>): string {
  return metricsSets(metrics)
    .map(({ classes, weight, maxRate, availableRate, delay, jitter, loss }) =>
      informationGroup(
        OUTGOING_RESOURCES,
        hex((classes << 11) | 1, 2),
        RESERVED,
        ...[weight, maxRate, availableRate, delay, jitter].map((figure) => hex(figure, 4)),
        hex(loss & 0xffff, 2).repeat(2),
      ),
    )
    .join('');
}

export function linkGroup(link: LinkInformation): string {
  const { remote } = link;
  const flags = vpFlag(link.vpCapable);
  const local = hex(link.portId, 4) + hex(link.token, 4);
  const resources = resourceGroups(link.outgoing);
  if (link.type === 'horizontalLink') {
    const far = remote.id + hex(link.remotePortId, 4);
    return informationGroup(PTSE_TYPES.horizontalLinks, flags, far, local, resources);
  }
  const far = remote.id + remote.peerGroupId;
  const back = informationGroup(UPLINK_ATTRIBUTE, hex(1, 4), resourceGroups(link.incoming));
  return informationGroup(
    PTSE_TYPES.uplinks,
    flags,
    RESERVED,
    far,
    local,
    remote.address,
    resources,
    back,
  );
}

/** The default radius of a complex node, which runs from port 0 to port 0. */
export const radiusGroup = (metrics: ByCategory<Metrics>): string =>
  informationGroup(
    PTSE_TYPES.nodalStateParameters,
    vpFlag(true),
    RESERVED,
    hex(0, 8),
    resourceGroups(metrics),
  );

export function addressGroup({ type, prefix, bits, portId, scope, vpCapable }: ReachableAddress) {
  const octets = Math.ceil(bits / 8);
  return informationGroup(
    PTSE_TYPES[`${type}ReachableAddresses`],
    vpFlag(vpCapable),
    RESERVED,
    hex(portId, 4),
    hex(scope, 1),
    hex(1 + octets, 1),
    hex(1, 2),
    hex(bits, 1) + prefix.slice(0, octets * 2),
  );
}

export function transitNetworkGroup({ type, plan, id, portId, scope, vpCapable }: TransitNetwork) {
  const kind = (type === 'other' ? 0 : 0x20) | (plan === 'other' ? 0 : 1);
  const name = hex(kind, 1) + Buffer.from(id).toString('hex');
  const noAddresses = hex(0, 3);
  return informationGroup(
    PTSE_TYPES.exteriorReachableAddresses,
    vpFlag(vpCapable),
    RESERVED,
    hex(portId, 4),
    hex(scope, 1),
    noAddresses,
    informationGroup(TRANSIT_NETWORK, hex(name.length / 2, 2), name),
  );
}
