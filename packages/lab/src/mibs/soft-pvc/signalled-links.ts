/** The links that signalling makes. */
import type { Contracts } from '../switching/contract';
import type { Links } from '../switching/links';
import type { Place } from '../switching/place';
import type { Port } from '../../equipment/port';
import type { Dispose, Setup, Target } from './call';

/** The VCIs below this are reserved for signalling, management and OAM. */
const FIRST_USER_VCI = 32;

type End = readonly [Links, Port];

/**
 * The first label that is free at every end. A VCL goes in VPI 0, which no VPL can want.
 * On a trunk, VPLs go from the top down, away from the VPIs that operators choose.
 */
export function freeLabel(...ends: readonly [End, ...End[]]): Target | undefined {
  const path = ends[0][0].level === 'Vp';
  const highestVpi = Math.min(...ends.map(([, { load }]) => 2 ** load.limits.vpiBits - 1));
  for (let n = 0; ; n++) {
    const vpi = ends.length > 1 ? highestVpi - n : 1 + n;
    const label = path ? { vpi, vci: undefined } : { vpi: 0, vci: FIRST_USER_VCI + n };
    const obstacles = ends.map(([, { load }]) => load.obstacleTo(label.vpi, label.vci));
    if (obstacles.some((obstacle) => obstacle && obstacle !== 'overlap')) return undefined;
    const taken = ([links, port]: End) => links.table.get(links.instanceAt({ port, ...label }));
    if (!obstacles.includes('overlap') && !ends.some(taken)) return label;
  }
}

/** Marks a link as carrying a call. All the links of a call are as busy as its source. */
export function occupy(links: Links, place: Place, { source }: Setup): Dispose {
  const instance = links.instanceAt(place);
  const circuit = links.instanceAt(source);
  const user = { kind: 'call', key: 'call', circuit, carrying: () => true } as const;
  links.setUser(instance, user, 1);
  links.refresh(instance);
  return () => {
    links.setUser(instance, user, -1);
    links.refresh(instance);
  };
}

/** Makes a link and occupies it. */
export function makeLink(
  links: Links,
  place: Place,
  kind: 'svcIncoming' | 'svcOutgoing' | 'spvcTarget',
  contracts: Contracts,
  setup: Setup,
): Dispose {
  const { columns, descriptors } = links;
  const instance = links.instanceAt(place);
  const receive = descriptors.acquire(descriptors.adapt(contracts.receive));
  const transmit = descriptors.acquire(descriptors.adapt(contracts.transmit));
  const role = kind === 'svcIncoming' ? 'p2mpRoot' : 'p2mpLeaf';
  links.signalled.add(instance);
  links.table.put(instance, {
    [columns.receive]: receive,
    [columns.transmit]: transmit,
    [columns.kind]: kind,
    [columns.castType]: setup.multipoint ? role : 'p2p',
    [columns.status]: 'active',
  });
  const vacate = occupy(links, place, setup);
  return () => {
    links.table.remove(instance);
    vacate();
    links.signalled.delete(instance);
    descriptors.release(receive);
    descriptors.release(transmit);
  };
}
