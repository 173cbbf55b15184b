/** pnniRouteNodeTable and pnniDTLTable: the best path to each node in a lowest node's map. */
import { Refusal } from '../../snmp/agent/refusal';
import type { Edit } from '../../snmp/agent/table';
import { cheapestPaths } from '../../simulation/cheapest-paths';
import type { Category } from '../../spec';
import type { Database } from './advertisement';
import type { History } from './history';
import type { LinkInformation } from './information-groups';
import type { PnniContext } from './context';
import { type LearntRow, LearntTable, truth } from './learnt';
import { inSeries, numberedMetrics } from './metrics';
import { CATEGORIES } from './model';
import type { NodeTables } from './node-tables';
import { Numbering } from './numbering';

/** Leaves the low indexes to managers. */
const FIRST_LEARNT_DTL = 1_000_001;
const MOST_HOPS = 200;
const HOP_COLUMNS = ['pnniDTLNodeId', 'pnniDTLPortId', 'pnniDTLLinkType'];

interface PathHop {
  readonly from: string;
  readonly link: LinkInformation;
}

/** A node finds its way by its own group's links, never through an ancestor of its own. */
function bestPaths({ node, lineage, advertisements }: Database, category: Category) {
  const paths = cheapestPaths<string, PathHop>(node.id, (from) => {
    const { links = [], nodal } = advertisements.get(from) ?? {};
    if (nodal?.restrictedTransit && from !== node.id) return [];
    return links
      .filter(({ remote }) => advertisements.has(remote.id) && !lineage.includes(remote.id))
      .map((link) => ({
        to: link.remote.id,
        way: { from, link },
        cost: link.outgoing[category].weight,
      }));
  });
  return [...paths].filter(([, hops]) => hops.length > 0 && hops.length < MOST_HOPS);
}

export class PathTables {
  private readonly history: History;
  private readonly routes: LearntTable;
  private readonly dtls: LearntTable;
  private readonly stacks = new Numbering(FIRST_LEARNT_DTL);

  constructor(context: PnniContext, nodes: NodeTables, history: History) {
    this.history = history;
    this.dtls = new LearntTable(context.fullView, 'pnniDTLTable', 'pnniDTL', {
      lifecycle: context.lifecycle('pnniDTLStatus'),
      ready: (values) => HOP_COLUMNS.every((column) => column in values),
      enforce: (edit) => checkOwnDtl(nodes, edit, edit.index[1]),
      settle: context.changed,
    });
    this.routes = new LearntTable(context.fullView, 'pnniRouteNodeTable', 'pnniRouteNode', {
      lifecycle: context.lifecycle('pnniRouteNodeStatus'),
      defaults: {
        pnniRouteNodeProto: 'mgmt',
        pnniRouteNodeGcacClp: 'clpEqual0Or1',
        pnniRouteNodeVPCapability: 'false',
        pnniRouteNodeTimeStamp: 0,
      },
      enforce: (edit) => checkOwnDtl(nodes, edit, edit.index.at(-1)),
      settle: ({ instance, after }) => {
        if (after)
          this.routes.table.put(instance, { pnniRouteNodeTimeStamp: context.chassis.uptime() });
        context.changed();
      },
    });
    nodes.dependants.push((node) =>
      [...this.routes.configured, ...this.dtls.configured].some(({ index }) => index[0] === node),
    );
  }

  get count(): number {
    return this.routes.table.rows.filter(({ values }) => values.pnniRouteNodeStatus === 'active')
      .length;
  }

  publish(databases: readonly Database[]): void {
    const routes: LearntRow[] = [];
    const stacks = new Map<number, LearntRow[]>();
    for (const database of databases) {
      const { index } = database.node;
      for (const category of CATEGORIES) {
        for (const [destination, hops] of bestPaths(database, category)) {
          const dtl = this.stacks.of(index, destination, ...hops.map(({ link }) => link.portId));
          const TimeStamp = this.history.stamp(`path ${category} ${dtl}`);
          const cells = { ...routeCells(hops, category), TimeStamp };
          routes.push({ index: [index, category, destination, dtl], cells });
          stacks.set(dtl, stackRows([index, dtl], hops, destination));
        }
      }
    }
    this.routes.publish(routes);
    this.dtls.publish([...stacks.values()].flat());
  }
}

function checkOwnDtl(nodes: NodeTables, { index: [nodeIndex], before }: Edit, dtl = 0): void {
  if (before) return;
  nodes.require(nodeIndex);
  if (dtl >= FIRST_LEARNT_DTL) throw new Refusal('noCreation', 'The switch keeps that DTL index');
}

function routeCells(hops: readonly PathHop[], category: Category): LearntRow['cells'] {
  const forward = inSeries(hops.map(({ link }) => link.outgoing[category]));
  const backward = inSeries(hops.map(({ link }) => link.incoming[category]));
  return {
    DestPortId: 0,
    Proto: 'pnni',
    Info: '0.0',
    GcacClp: 'clpEqual0Or1',
    FwdMetricAW: forward.weight,
    ...numberedMetrics('FwdMetric', forward),
    BwdMetricAW: backward.weight,
    ...numberedMetrics('BwdMetric', backward),
    VPCapability: truth(hops.every(({ link }) => link.vpCapable)),
  };
}

function stackRows(
  stack: readonly number[],
  hops: readonly PathHop[],
  destination: string,
): LearntRow[] {
  const entries = hops.map(({ from, link }) => ({
    NodeId: from,
    PortId: link.portId,
    LinkType: link.type === 'uplink' ? 'uplink' : 'horizontal',
  }));
  return [...entries, { NodeId: destination, PortId: 0, LinkType: 'last' }].map((cells, i) => ({
    index: [...stack, i + 1],
    cells,
  }));
}
