import type { LaneHost } from '@atm-console/contract';
import type { Network } from './network';
import { onDevice, type Site } from './sites';

const WELL_KNOWN_PREFIX = '470079';
const SELECTORS = Array.from({ length: 256 }, (_, n) => n.toString(16).padStart(2, '0'));

/** Each module has one scalar that an agent serves even while it runs no server. */
export function canRun(site: Site, role: 'les' | 'bus'): boolean {
  return site.rows(`${role}ConfGroup`).length + site.rows(`${role}ConfTable`).length > 0;
}

/** The addresses in use, and those of servers that a LECS or LES refers to but that may be down. */
function addressesInUse({ servers, clients, listings, sites }: Network): Set<string> {
  return new Set(
    [
      ...[...servers, ...clients].map(({ address }) => address),
      ...listings.flatMap(({ les }) => les.map(({ values }) => values.elanLesAtmAddress)),
      ...sites.flatMap((site) =>
        site.rows('lesBusTable').map(({ values }) => values.lesBusAddress),
      ),
    ].flatMap((address) => address || []),
  );
}

/** The addresses that a device is known to answer on, those of this role first. */
export function ownAddresses({ servers, clients }: Network, site: Site, role?: string): string[] {
  const own = servers.filter((server) => server.site === site && server.state === 'up');
  return [
    ...own.filter((server) => server.role === role),
    ...own,
    ...clients.filter(({ deviceId }) => deviceId === site.device.id),
  ].flatMap(({ address }) => (address && !address.startsWith(WELL_KNOWN_PREFIX) ? address : []));
}

export function hostsOf(network: Network): LaneHost[] {
  const taken = addressesInUse(network);

  /** A switch already routes every selector of an address that is registered with it. */
  function suggest(site: Site, role: 'les' | 'bus'): string | null {
    const free = ownAddresses(network, site, role)
      .slice(0, 1)
      .flatMap((address) => SELECTORS.map((selector) => address.slice(0, -2) + selector))
      .find((address) => !taken.has(address));
    if (free) taken.add(free);
    return free ?? null;
  }

  return network.sites
    .filter((site) => site.device.writable && (canRun(site, 'les') || canRun(site, 'bus')))
    .map((site) => ({
      ...onDevice(site),
      les: canRun(site, 'les'),
      bus: canRun(site, 'bus'),
      lesAddress: suggest(site, 'les'),
      busAddress: suggest(site, 'bus'),
    }));
}
