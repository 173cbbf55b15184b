/** A node's database, as PTSEs and as the map that they make. */
import { type Advertisement, type Database, ptsesOf } from './advertisement';
import { NO_ADDRESS, NO_NODE, NO_PEER_GROUP } from './identity';
import type { PnniContext } from './context';
import { type LearntRow, LearntTable, truth } from './learnt';
import { type Metrics, metricsSets, numberedMetrics } from './metrics';
import type { ByCategory } from './model';
import type { NodeTables } from './node-tables';
import { Numbering } from './numbering';
import { copyAt } from './ptse';

/** Leaves the low tags to managers. */
const FIRST_LEARNT_TAG = 1_000_001;

export class MapTables {
  private readonly context: PnniContext;
  private readonly tags = new Numbering(FIRST_LEARNT_TAG);
  private readonly tables: readonly (readonly [LearntTable, (one: Advertisement) => LearntRow[]])[];

  constructor(context: PnniContext, nodes: NodeTables) {
    const view = context.fullView;
    const metrics = new LearntTable(view, 'pnniMetricsTable', 'pnniMetrics', {
      lifecycle: context.lifecycle('pnniMetricsRowStatus'),
      defaults: { pnniMetricsGcacClp: 'clpEqual0Or1' },
      ready: (values) => 'pnniMetricsClasses' in values,
      enforce({ index: [nodeIndex], before }) {
        if (!before && nodeIndex !== 0) nodes.require(nodeIndex);
      },
      settle: context.changed,
    });
    nodes.dependants.push((node) => metrics.configured.some(({ index }) => index[0] === node));
    this.context = context;
    this.tables = [
      [new LearntTable(view, 'pnniPtseTable', 'pnniPtse'), (one) => this.ptseRows(one)],
      [new LearntTable(view, 'pnniMapTable', 'pnniMap'), (one) => this.mapRows(one)],
      [new LearntTable(view, 'pnniMapNodeTable', 'pnniMapNode'), nodeRows],
      [new LearntTable(view, 'pnniMapAddrTable', 'pnniMapAddr'), addressRows],
      [new LearntTable(view, 'pnniMapTnsTable', 'pnniMapTns'), networkRows],
      [metrics, (one) => this.metricsRows(one)],
    ];
  }

  publish(databases: readonly Database[]): void {
    for (const [table, rowsOf] of this.tables) {
      table.publish(
        databases.flatMap(({ node, advertisements }) =>
          [...advertisements.values()]
            .flatMap(rowsOf)
            .map(({ index, cells }) => ({ index: [node.index, ...index], cells })),
        ),
      );
    }
  }

  private ptseRows(advertisement: Advertisement): LearntRow[] {
    return ptsesOf(advertisement).map((ptse) => {
      const copy = () => copyAt(ptse, this.context.chassis.now());
      return {
        index: [advertisement.id, ptse.id],
        cells: {
          Type: ptse.type,
          SequenceNum: () => copy().sequence,
          Checksum: () => copy().checksum,
          LifeTime: () => copy().lifetime,
          Info: () => copy().octets,
        },
      };
    });
  }

  private mapRows({ id, peerGroupId, links, radius }: Advertisement): LearntRow[] {
    const row = (portId: number, PtseId: number, cells: LearntRow['cells']) => ({
      index: [id, portId, 1],
      cells: { ...cells, PtseId, PeerGroupId: peerGroupId, MetricsTag: this.tags.of(id, portId) },
    });
    const across = { Type: 'node', AggrToken: 0, RemoteNodeId: NO_NODE, RemotePortId: 0 };
    return [
      ...(radius ? [row(0, radius.ptse.id, { ...across, VPCapability: 'true' })] : []),
      ...links.map((link) =>
        row(link.portId, link.ptse.id, {
          Type: link.type,
          AggrToken: link.token,
          RemoteNodeId: link.remote.id,
          RemotePortId: link.remotePortId,
          VPCapability: truth(link.vpCapable),
        }),
      ),
    ];
  }

  /** Nobody advertises an uplink from its far end, so it carries both directions. */
  private metricsRows({ id, links, radius }: Advertisement): LearntRow[] {
    const rows = (portId: number, direction: string, metrics: ByCategory<Metrics>) =>
      metricsSets(metrics).map((set, i) => ({
        index: [this.tags.of(id, portId), direction, i + 1],
        cells: {
          Classes: set.classes,
          GcacClp: 'clpEqual0Or1',
          AdminWeight: set.weight,
          ...numberedMetrics('', set),
        },
      }));
    return [
      ...(radius ? rows(0, 'outgoing', radius.metrics) : []),
      ...links.flatMap(({ type, portId, incoming, outgoing }) => [
        ...(type === 'uplink' ? rows(portId, 'incoming', incoming) : []),
        ...rows(portId, 'outgoing', outgoing),
      ]),
    ];
  }
}

const nodeRows = ({ id, peerGroupId, nodal }: Advertisement): LearntRow[] => [
  {
    index: [id],
    cells: {
      PeerGroupId: peerGroupId,
      AtmAddress: nodal.address,
      RestrictedTransit: truth(nodal.restrictedTransit),
      ComplexRep: truth(nodal.complex),
      RestrictedBranching: 'false',
      DatabaseOverload: truth(nodal.overloaded),
      IAmLeader: truth(nodal.leader),
      LeadershipPriority: nodal.priority,
      PreferredPgl: nodal.preferredLeader,
      ParentNodeId: nodal.parent?.id ?? NO_NODE,
      ParentAtmAddress: nodal.parent?.address ?? NO_ADDRESS,
      ParentPeerGroupId: nodal.parent?.peerGroupId ?? NO_PEER_GROUP,
      ParentPglNodeId: nodal.parent?.leaderId ?? NO_NODE,
    },
  },
];

const addressRows = ({ id, addresses }: Advertisement): LearntRow[] =>
  addresses.map(({ portId, prefix, bits }, i) => ({
    index: [id, portId, i + 1],
    cells: { Address: prefix, PrefixLength: bits },
  }));

const networkRows = ({ id: nodeId, transitNetworks }: Advertisement): LearntRow[] =>
  transitNetworks.map(({ portId, type, plan, id }) => ({
    index: [nodeId, portId, type, plan, id],
    cells: { Id: id },
  }));
