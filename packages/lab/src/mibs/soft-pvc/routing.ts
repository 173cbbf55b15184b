import { demandOf, reversed } from '../switching/contract';
import { cheapestPaths } from '../../simulation/cheapest-paths';
import type { Port } from '../../equipment/port';
import { costOf } from '../pnni/call-policy';
import type { Domain } from '../pnni/domain';
import type { Exchange, Setup } from './call';

/** One trunk of a route, in the direction of the call. */
export interface RouteTrunk {
  readonly from: Exchange;
  readonly exit: Port;
  readonly to: Exchange;
  readonly entry: Port;
}

export type Route = readonly RouteTrunk[];

interface RoutingContext {
  readonly exchanges: ReadonlyMap<Port, Exchange>;
  readonly pnni: Domain;
}

/**
 * The way of least administrative weight, over trunks that are up and between switches that
 * signal. `usable` is asked about each trunk, with the way that leads to it.
 */
export function findRoute(
  { exchanges, pnni }: RoutingContext,
  [source, destination]: readonly [Exchange, Exchange],
  { contracts, level }: Setup,
  usable: (trunk: RouteTrunk, before: Route) => boolean,
): Route | undefined {
  const { category } = contracts.receive;
  const demand = { category, path: level === 'Vp', ends: [source.name, destination.name] };
  const routes = cheapestPaths<Exchange, RouteTrunk>(source, (from, before) =>
    from.ports.flatMap((exit) => {
      const entry = exit.up ? exit.peer : undefined;
      const to = entry && exchanges.get(entry);
      const cost = to && costOf(pnni, exit, demand);
      if (!entry || !to || cost === undefined) return [];
      const way = { from, exit, to, entry };
      return usable(way, before) ? [{ to, way, cost }] : [];
    }),
  );
  for (const [exchange, route] of routes) if (exchange === destination) return route;
  return undefined;
}

/** Whether both ends of a trunk have the bandwidth for one more call, and room for its link. */
export function admits({ exit, entry }: RouteTrunk, { contracts, level }: Setup): boolean {
  return (
    exit.load.admits(demandOf(reversed(contracts))) &&
    entry.load.admits(demandOf(contracts)) &&
    [exit, entry].every(({ load }) => !load.isFull(level === 'Vp'))
  );
}
