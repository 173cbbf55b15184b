/** pnniNodeTable, and the four tables that augment it. */
import type { Value, Values } from '@atm-console/mib';
import { catalogue } from '@atm-console/mib/builtin';
import { Refusal } from '../../snmp/agent/refusal';
import type { Edit, StoredRow, Table } from '../../snmp/agent/table';
import { type Database, ptsesOf } from './advertisement';
import type { History } from './history';
import {
  esiFor,
  groupNodeId,
  hex,
  lowestNodeId,
  NO_NODE,
  NO_PEER_GROUP,
  peerGroupIdOf,
} from './identity';
import { checkDescriptor, type PnniContext } from './context';
import { truth } from './learnt';
import type { NodeSettings } from './model';

export const LOWEST_INDEX = 1;

const DEFAULT_LEVEL = 72;
const AUGMENTS = [
  'pnniNodePglTable',
  'pnniNodeTimerTable',
  'pnniNodeSvccTable',
  'pnniScopeMappingTable',
] as const;
const IDENTITY = [
  'pnniNodeLevel',
  'pnniNodeId',
  'pnniNodeLowest',
  'pnniNodeAtmAddress',
  'pnniNodePeerGroupId',
];

const TIMER = /(Time|Delay|Holddown|Interval|Factor|Inact)$/;

const STOPPED: Values = {
  pnniNodeOperStatus: 'down',
  pnniNodeDatabaseOverload: 'false',
  pnniNodePtses: 0,
  pnniNodePglState: 'starting',
  pnniNodePreferredPgl: NO_NODE,
  pnniNodePeerGroupLeader: NO_NODE,
  pnniNodePglTimeStamp: 0,
  pnniNodeActiveParentNodeId: NO_NODE,
};

/** The level of each node that a spec asks for, lowest first. */
export const levelsOf = ({ level = DEFAULT_LEVEL, parents = [] }: PnniContext['pnni']) => [
  level,
  ...parents.map((parent) => parent.level),
];

export class NodeTables {
  readonly table: Table;
  /** Each says whether some other table has a row that needs the node. */
  readonly dependants: ((nodeIndex: number) => boolean)[] = [];
  private readonly context: PnniContext;
  private states = new Map<string, Values>();

  constructor(context: PnniContext) {
    const { view } = context.chassis;
    const state = Object.fromEntries(
      Object.keys(STOPPED).map((column) => [
        column,
        ({ instance }: StoredRow) => (this.states.get(instance) ?? STOPPED)[column],
      ]),
    );
    const augmentDefaults = AUGMENTS.flatMap((name) => catalogue.table(name).columns).flatMap(
      (column): [string, Value][] =>
        column.default === undefined ? [] : [[column.name, column.default]],
    );
    this.context = context;
    this.table = view.add('pnniNodeTable', {
      lifecycle: context.lifecycle('pnniNodeRowStatus'),
      defaults: {
        ...Object.fromEntries(augmentDefaults),
        pnniNodeComplexRep: 'false',
        pnniNodeRestrictedBranching: 'false',
        pnniNodeSvccTrafficDescriptorIndex: 0,
      },
      live: {
        ...state,
        pnniNodeId: (row) => this.idOf(row),
        pnniNodeAtmAddress: (row) => this.addressOf(row),
        pnniNodePeerGroupId: (row) => this.peerGroupOf(row),
      },
      enforce: (edit) => this.enforce(edit),
      settle: context.changed,
    });
    for (const name of AUGMENTS) {
      view.add(name, {
        rowsOf: this.table,
        live: state,
        enforce: (edit) => enforceSettings(context, edit),
        settle: context.changed,
      });
    }
    this.addFactoryNodes();
  }

  /** The nodes that are allowed to run. */
  enabled(): NodeSettings[] {
    return this.table.rows
      .filter(
        ({ values }) =>
          values.pnniNodeRowStatus === 'active' && values.pnniNodeAdminStatus === 'up',
      )
      .map((row) => this.settingsOf(row));
  }

  /** Zeros for a node that does not exist. */
  idAt(nodeIndex: number): string {
    const row = this.table.get(String(nodeIndex));
    return row ? this.idOf(row) : NO_NODE;
  }

  /** Throws `Refusal` unless the node exists. */
  require(nodeIndex: number | undefined): void {
    if (this.table.get(String(nodeIndex))) return;
    throw new Refusal('inconsistentName', `There is no node ${nodeIndex}`);
  }

  publish(databases: readonly Database[], history: History): void {
    this.states = new Map(
      databases.map(({ node, advertisements }) => {
        const { leader, parent } = node.group;
        const state = {
          pnniNodeOperStatus: 'up',
          pnniNodeDatabaseOverload: truth(node.router.faults().overloaded ?? false),
          pnniNodePtses: [...advertisements.values()].flatMap(ptsesOf).length,
          pnniNodePglState: leader === node ? 'operPgl' : 'operNotPgl',
          pnniNodePreferredPgl: leader?.id ?? NO_NODE,
          pnniNodePeerGroupLeader: leader?.id ?? NO_NODE,
          pnniNodePglTimeStamp: leader ? history.stamp(`leader ${node.index} ${leader.id}`) : 0,
          pnniNodeActiveParentNodeId: parent?.id ?? NO_NODE,
        };
        return [String(node.index), state];
      }),
    );
  }

  private addFactoryNodes(): void {
    const { pnni } = this.context;
    levelsOf(pnni).forEach((level, i) => {
      const [self, parent] = [pnni.parents?.[i - 1], pnni.parents?.[i]];
      this.table.put(String(LOWEST_INDEX + i), {
        pnniNodeLevel: level,
        pnniNodeLowest: truth(!self),
        pnniNodeDomainName: pnni.domain ?? '',
        pnniNodeRestrictedTransit: truth(!self && !!pnni.restrictedTransit),
        pnniNodeComplexRep: truth(!!self?.complex),
        pnniNodePglLeadershipPriority: parent?.priority ?? 0,
        pnniNodeCfgParentNodeIndex: parent ? LOWEST_INDEX + i + 1 : 0,
        pnniNodeRowStatus: 'active',
      });
    });
  }

  private settingsOf(row: StoredRow): NodeSettings {
    const number = (column: string) => Number(row.values[`pnniNode${column}`]);
    const flag = (column: string) => row.values[`pnniNode${column}`] === 'true';
    const parentIndex = number('CfgParentNodeIndex');
    return {
      index: Number(row.instance),
      level: number('Level'),
      id: this.idOf(row),
      address: this.addressOf(row),
      peerGroupId: this.peerGroupOf(row),
      lowest: flag('Lowest'),
      priority: this.table.get(String(parentIndex)) ? number('PglLeadershipPriority') : 0,
      parentIndex,
      restrictedTransit: flag('RestrictedTransit'),
      complex: flag('ComplexRep'),
      helloSeconds: number('HelloInterval'),
      retransmitSeconds: number('RxmtInterval'),
      refreshSeconds: number('PtseRefreshInterval'),
      lifetimeSeconds: Math.floor(
        (number('PtseRefreshInterval') * number('PtseLifetimeFactor')) / 100,
      ),
    };
  }

  /** Until a manager writes them, the address and the two IDs follow from the level. */
  private addressOf({ values, instance }: StoredRow): string {
    const { prefix, name } = this.context.spec;
    return String(
      values.pnniNodeAtmAddress ?? prefix + esiFor(name) + hex(Number(instance) % 256, 1),
    );
  }

  private idOf(row: StoredRow): string {
    const borrowed =
      Number(row.instance) === LOWEST_INDEX ? this.context.faults().nodeId : undefined;
    return borrowed ?? this.ownIdOf(row);
  }

  private ownIdOf(row: StoredRow): string {
    const { pnniNodeId, pnniNodeLowest, pnniNodeLevel } = row.values;
    const [level, address] = [Number(pnniNodeLevel), this.addressOf(row)];
    if (pnniNodeId !== undefined) return String(pnniNodeId);
    if (pnniNodeLowest === 'true') return lowestNodeId(level, address);
    const child = this.table.rows.find(
      ({ values }) =>
        values.pnniNodeCfgParentNodeIndex === Number(row.instance) &&
        Number(values.pnniNodeLevel) > level,
    );
    return groupNodeId(level, child ? this.peerGroupOf(child) : NO_PEER_GROUP, address);
  }

  private peerGroupOf(row: StoredRow): string {
    const { pnniNodePeerGroupId, pnniNodeLevel } = row.values;
    return String(pnniNodePeerGroupId ?? peerGroupIdOf(Number(pnniNodeLevel), this.ownIdOf(row)));
  }

  private enforce({ index: [nodeIndex = 0], before, after, written }: Edit): void {
    if (nodeIndex === 0) throw new Refusal('noCreation', 'Index 0 stands for no node');
    if (!after && this.dependants.some((needs) => needs(nodeIndex))) {
      throw new Refusal('inconsistentValue', 'Ports, summaries or routes belong to the node');
    }
    if (written.pnniNodeAtmAddress === '') {
      throw new Refusal('wrongValue', 'A node needs an address', 'pnniNodeAtmAddress');
    }
    const runs = (values?: Values) =>
      values?.pnniNodeRowStatus === 'active' && values.pnniNodeAdminStatus === 'up';
    const locked = IDENTITY.find((column) => column in written);
    if (locked && runs(before) && runs(after)) {
      throw new Refusal('inconsistentValue', 'The node must be down for that', locked);
    }
  }
}

function enforceSettings(context: PnniContext, { index: [nodeIndex], written }: Edit): void {
  checkDescriptor(context, written, 'pnniNodeSvccTrafficDescriptorIndex');
  if (written.pnniNodeCfgParentNodeIndex === nodeIndex) {
    throw new Refusal(
      'inconsistentValue',
      'A node cannot be its own parent',
      'pnniNodeCfgParentNodeIndex',
    );
  }
  const timers = Object.keys(written).filter((name) => TIMER.test(name));
  const stopped = timers.find((name) => Number(written[name]) <= 0);
  if (stopped) throw new Refusal('wrongValue', 'A timer must be above zero', stopped);
}
