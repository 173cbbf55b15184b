import type { Port } from '../equipment/port';
import type { Exchange } from './call';

/**
 * The way with the fewest hops, as the port by which it leaves each switch.
 * It uses only trunks that are up, between switches that signal, and whose port is `usable`.
 */
export function findRoute(
  exchanges: ReadonlyMap<Port, Exchange>,
  from: Exchange,
  to: Exchange,
  usable: (exit: Port) => boolean,
): Port[] | undefined {
  const routes = new Map<Exchange, Port[]>([[from, []]]);
  for (const [exchange, route] of routes) {
    if (exchange === to) return route;
    for (const exit of exchange.ports) {
      const next = exit.up && exit.peer ? exchanges.get(exit.peer) : undefined;
      if (next && !routes.has(next) && usable(exit)) routes.set(next, [...route, exit]);
    }
  }
  return undefined;
}
