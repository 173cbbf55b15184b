/** What pnniRouteAddrTable and pnniRouteTnsTable have in common: static routes beside learnt ones. */
import { encodeIndex, type Value, type Values } from '@atm-console/mib';
import { Refusal } from '../../snmp/agent/refusal';
import type { Edit } from '../../snmp/agent/table';
import type { Port } from '../../equipment/port';
import type { History } from './history';
import { NO_NODE } from './identity';
import type { PnniContext } from './context';
import { type LearntRow, LearntTable, named, truth } from './learnt';
import type { Reach } from './model';
import { LOWEST_INDEX, type NodeTables } from './node-tables';

/** A route that no manager entered. */
export interface LearntRoute extends Reach {
  readonly nodeIndex: number;
  /** The parts of the index that say where it leads. */
  readonly destination: readonly Value[];
  readonly type: string;
  readonly advertiser: string;
  /** Zero for an address of this switch. */
  readonly ptseId: number;
  readonly ifIndex: number;
}

export interface StaticRoute extends Reach {
  readonly values: Values;
  readonly nodeIndex: number;
  readonly type: string;
  readonly advertised: boolean;
}

const TYPE_COLUMNS = { pnniRouteAddr: 'Type', pnniRouteTns: 'RouteType' } as const;

export class RouteTable {
  private readonly context: PnniContext;
  private readonly nodes: NodeTables;
  private readonly prefix: keyof typeof TYPE_COLUMNS;
  private readonly rows: LearntTable;

  constructor(
    context: PnniContext,
    nodes: NodeTables,
    prefix: RouteTable['prefix'],
    check?: (values: Values) => void,
  ) {
    this.context = context;
    this.nodes = nodes;
    this.prefix = prefix;
    this.rows = new LearntTable(context.fullView, `${prefix}Table`, prefix, {
      lifecycle: context.lifecycle(`${prefix}RowStatus`),
      defaults: named(prefix, {
        IfIndex: 0,
        Proto: 'mgmt',
        PnniScope: 0,
        VPCapability: 'true',
        PtseId: 0,
        TimeStamp: 0,
      }),
      live: {
        [`${prefix}AdvertisingNodeId`]: ({ values }) =>
          values[`${prefix}AdvertisingNodeId`] ?? nodes.idAt(Number(values.pnniNodeIndex)),
        [`${prefix}OperStatus`]: ({ values }) => this.statusOf(values),
      },
      ready: (values) => this.discards(values) || values[`${prefix}IfIndex`] !== 0,
      enforce: (edit) => {
        if (edit.after) check?.(edit.after);
        this.enforce(edit);
      },
      settle: ({ instance, before, after }) => {
        if (after && !before)
          this.rows.table.put(instance, named(prefix, { TimeStamp: context.chassis.uptime() }));
        context.changed();
      },
    });
    nodes.dependants.push((node) => this.rows.configured.some(({ index }) => index[0] === node));
  }

  /** The routes that are usable. */
  get count(): number {
    const { table } = this.rows;
    return table.rows.filter((row) => table.read(row, `${this.prefix}OperStatus`) !== 'inactive')
      .length;
  }

  /** Adds a route of the factory configuration. `port` is the ifIndex that it has in the spec. */
  addStatic(destination: Values, port: number): void {
    const { prefix, context } = this;
    const { table } = this.rows;
    const exit = context.chassis.hardware.ports.find(({ spec }) => spec.ifIndex === port);
    if (!exit) throw new Error(`${context.spec.name} has no port ${port} for its static route.`);
    const index = { pnniNodeIndex: LOWEST_INDEX, ...named(prefix, { ...destination, Index: 1 }) };
    table.put(
      encodeIndex(table.mib, index),
      named(prefix, { IfIndex: exit.ifIndex, RowStatus: 'active' }),
    );
  }

  /** Those that are active, and whose port is up. */
  workingStatics(): StaticRoute[] {
    return this.rows.configured
      .map(({ values }) => values)
      .filter((values) => this.statusOf(values) !== 'inactive')
      .map((values) => ({
        values,
        nodeIndex: Number(values.pnniNodeIndex),
        type: String(this.read(values, TYPE_COLUMNS[this.prefix])),
        advertised: this.statusOf(values) === 'advertised',
        portId: Number(this.read(values, 'AdvertisedPortId')),
        scope: Number(this.read(values, 'PnniScope')),
        vpCapable: this.read(values, 'VPCapability') === 'true',
      }));
  }

  publish(routes: readonly LearntRoute[], history: History): void {
    const lastIndexes = new Map<string, number>();
    const row = (route: LearntRoute): LearntRow => {
      const place = [route.nodeIndex, ...route.destination];
      let index = (lastIndexes.get(place.join()) ?? 0) + 1;
      while (this.rows.isConfigured([...place, index])) index++;
      lastIndexes.set(place.join(), index);
      const TimeStamp = history.stamp(`route ${place.join()} ${route.advertiser}`);
      const cells = { ...learntCells(route), [TYPE_COLUMNS[this.prefix]]: route.type, TimeStamp };
      return { index: [...place, index], cells };
    };
    this.rows.publish(routes.map(row));
  }

  private read(values: Values, column: string): Values[string] {
    return values[this.prefix + column];
  }

  private discards(values: Values): boolean {
    return this.read(values, 'Type') === 'reject';
  }

  private portOf(values: Values): Port | undefined {
    return this.context.chassis.hardware.ports.find(
      ({ ifIndex }) => ifIndex === this.read(values, 'IfIndex'),
    );
  }

  private statusOf(values: Values): string {
    if (this.read(values, 'RowStatus') !== 'active') return 'inactive';
    if (this.discards(values)) return 'active';
    if (!this.portOf(values)?.up) return 'inactive';
    const node = this.nodes.enabled().find(({ index }) => index === values.pnniNodeIndex);
    const inScope = node && Number(this.read(values, 'PnniScope')) <= node.level;
    return inScope && this.read(values, 'OriginateAdvertisement') === 'true'
      ? 'advertised'
      : 'active';
  }

  private enforce({ index: [nodeIndex], after }: Edit): void {
    if (!after) return;
    const refuse = (reason: string, column: string) => {
      throw new Refusal('inconsistentValue', reason, this.prefix + column);
    };
    if (nodeIndex !== 0) this.nodes.require(nodeIndex);
    else if ((this.read(after, 'AdvertisingNodeId') ?? NO_NODE) !== NO_NODE) {
      refuse('No node advertises a route of index 0', 'AdvertisingNodeId');
    }
    if (this.read(after, 'IfIndex') === 0) return;
    if (!this.portOf(after)) refuse('There is no such ATM port', 'IfIndex');
    if (this.discards(after)) refuse('A route that rejects has no port', 'IfIndex');
  }
}

function learntCells(route: LearntRoute): LearntRow['cells'] {
  const local = route.ptseId === 0;
  return {
    IfIndex: route.ifIndex,
    AdvertisingNodeId: route.advertiser,
    AdvertisedPortId: route.portId,
    Proto: local ? 'local' : 'pnni',
    PnniScope: route.scope,
    VPCapability: truth(route.vpCapable),
    MetricsTag: 0,
    PtseId: route.ptseId,
    OriginateAdvertisement: truth(local),
    Info: '0.0',
    OperStatus: local ? 'advertised' : 'active',
  };
}
