import { reversed } from '../switching/contract';
import { type Dispose, nameOf, type Setup, type Target } from './call';
import { admits, type RouteTrunk, type Route } from './routing';
import { RefCounted } from './ref-counted';
import { freeLabel, makeLink } from './signalled-links';

/** Leaves share a leg only while their ways have been the same, which keeps the call a tree. */
const keyOf = ({ source }: Setup, route: Route) =>
  [nameOf(source), ...route.map(({ exit }) => exit.spec.name)].join();

/** The pairs of links that calls have on trunks. */
export class Legs {
  private readonly legs = new RefCounted<Target>();

  available(setup: Setup, trunk: RouteTrunk, before: Route): boolean {
    return admits(trunk, setup) || !!this.legs.get(keyOf(setup, [...before, trunk]));
  }

  /** Undefined if the trunk has no VPI or VCI left. */
  hold(setup: Setup, trunk: RouteTrunk, before: Route): [Target, Dispose] | undefined {
    const { from, exit, to, entry } = trunk;
    const [near, far] = [from.links[setup.level], to.links[setup.level]];
    const key = keyOf(setup, [...before, trunk]);
    const label = this.legs.get(key) ?? freeLabel([near, exit], [far, entry]);
    if (!label) return undefined;
    return this.legs.hold(key, () => {
      const frees = [
        makeLink(near, { port: exit, ...label }, 'svcOutgoing', reversed(setup.contracts), setup),
        makeLink(far, { port: entry, ...label }, 'svcIncoming', setup.contracts, setup),
      ];
      return [label, () => frees.forEach((free) => free())];
    });
  }
}
