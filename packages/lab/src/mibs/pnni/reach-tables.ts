/** The addresses and transit networks that a switch can reach: its own, static and learnt. */
import type { Values } from '@atm-console/mib';
import type { Advertisement, Database } from './advertisement';
import type { History } from './history';
import { longestMatch, type Prefix, prefixOf, routedPart } from './identity';
import type { PnniContext } from './context';
import type { Reach, ReachableAddress, TransitNetwork } from './model';
import type { NodeTables } from './node-tables';
import { type LearntRoute, RouteTable, type StaticRoute } from './route-table';
import { checkPadding } from './summary-tables';

const prefixIn = (values: Values): Prefix => ({
  prefix: String(values.pnniRouteAddrAddress),
  bits: Number(values.pnniRouteAddrPrefixLength),
});

const reachOf = ({ portId, scope, vpCapable }: Reach): Reach => ({ portId, scope, vpCapable });

export class ReachTables {
  private readonly context: PnniContext;
  private readonly nodes: NodeTables;
  private readonly addressRoutes: RouteTable;
  private readonly networkRoutes: RouteTable;

  constructor(context: PnniContext, nodes: NodeTables) {
    this.context = context;
    this.nodes = nodes;
    this.addressRoutes = new RouteTable(context, nodes, 'pnniRouteAddr', (values) =>
      checkPadding(prefixIn(values)),
    );
    this.networkRoutes = new RouteTable(context, nodes, 'pnniRouteTns');
    for (const { prefix, bits = prefix.length * 4, ifIndex } of context.pnni.routes ?? []) {
      this.addressRoutes.addStatic(
        { Address: prefixOf(prefix, bits).prefix, PrefixLength: bits },
        ifIndex,
      );
    }
    for (const { id, ifIndex } of context.pnni.transitNetworks ?? []) {
      const carrier = { Type: 'nationalNetworkIdentification', Plan: 'carrierIdentificationCode' };
      this.networkRoutes.addStatic({ ...carrier, Id: id }, ifIndex);
    }
  }

  get count(): number {
    return this.addressRoutes.count + this.networkRoutes.count;
  }

  addresses(nodeIndex: number): ReachableAddress[] {
    const statics = advertisedBy(this.addressRoutes, nodeIndex).map((route): ReachableAddress => ({
      ...reachOf(route),
      ...prefixIn(route.values),
      type: route.type === 'internal' ? 'internal' : 'exterior',
    }));
    return [...this.attached(nodeIndex), ...statics];
  }

  transitNetworks(nodeIndex: number): TransitNetwork[] {
    return advertisedBy(this.networkRoutes, nodeIndex).map((route) => ({
      ...reachOf(route),
      type: String(route.values.pnniRouteTnsType),
      plan: String(route.values.pnniRouteTnsPlan),
      id: String(route.values.pnniRouteTnsId),
    }));
  }

  rejects(address: Prefix): boolean {
    const routes = this.addressRoutes
      .workingStatics()
      .map(({ type, values }) => ({ type, ...prefixIn(values) }));
    return longestMatch(routes, address)?.type === 'reject';
  }

  publish(databases: readonly Database[], history: History): void {
    const local = databases.flatMap(({ node: { index, id } }) =>
      this.attached(index).map((one) => ({
        ...one,
        nodeIndex: index,
        destination: [one.prefix, one.bits],
        advertiser: id,
        ptseId: 0,
      })),
    );
    const addresses = learntFrom(databases, (other) =>
      other.addresses.map((one) => ({
        ...one,
        destination: [one.prefix, one.bits],
        ptseId: one.ptse.id,
      })),
    );
    const networks = learntFrom(databases, (other) =>
      other.transitNetworks.map((one) => ({
        ...one,
        destination: [one.type, one.plan, one.id],
        type: 'exterior',
        ptseId: one.ptse.id,
      })),
    );
    this.addressRoutes.publish([...local, ...addresses], history);
    this.networkRoutes.publish(networks, history);
  }

  /** A lowest node's own address, and the switch's soft PVC addresses. */
  private attached(nodeIndex: number): (ReachableAddress & { readonly ifIndex: number })[] {
    const node = this.nodes.enabled().find(({ index }) => index === nodeIndex);
    if (!node?.lowest) return [];
    const ports = (this.context.chassis.view.table('atmInterfaceSoftPvcAddressTable')?.rows ?? [])
      .filter(({ values }) => values.atmInterfaceSoftPvcAddressRowStatus === 'active')
      .map(({ values }) => ({
        address: String(values.atmInterfaceSoftPvcAddress),
        ifIndex: Number(values.ifIndex),
      }));
    return [{ address: node.address, ifIndex: 0 }, ...ports].map(({ address, ifIndex }) => ({
      ...routedPart(address),
      ifIndex,
      type: 'internal',
      portId: 0,
      scope: 0,
      vpCapable: true,
    }));
  }
}

const advertisedBy = (table: RouteTable, node: number): StaticRoute[] =>
  table.workingStatics().filter(({ advertised, nodeIndex }) => advertised && nodeIndex === node);

/** What a node's own ancestors advertise is only a summary of what it knows better. */
function learntFrom(
  databases: readonly Database[],
  routesOf: (other: Advertisement) => Omit<LearntRoute, 'nodeIndex' | 'advertiser' | 'ifIndex'>[],
): LearntRoute[] {
  return databases.flatMap(({ node, lineage, advertisements }) =>
    [...advertisements.values()]
      .filter(({ id }) => !lineage.includes(id))
      .flatMap((other) =>
        routesOf(other).map((route) => ({
          ...route,
          nodeIndex: node.index,
          advertiser: other.id,
          ifIndex: 0,
        })),
      ),
  );
}
