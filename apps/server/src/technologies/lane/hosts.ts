import type { LaneHost } from '@atm-console/contract';
import { onDevice, type LaneAgent } from './agents';
import type { LaneNetwork } from './network';

const WELL_KNOWN_PREFIX = '470079';
const SELECTORS = Array.from({ length: 256 }, (_, n) => n.toString(16).padStart(2, '0'));

/** Each module has one scalar that an agent serves even while it runs no server. */
export function canRun(agent: LaneAgent, role: 'les' | 'bus'): boolean {
  return agent.rows(`${role}ConfGroup`).length + agent.rows(`${role}ConfTable`).length > 0;
}

/** The addresses in use, and those of servers that a LECS or LES refers to but that may be down. */
function addressesInUse({ servers, clients, listings, agents }: LaneNetwork): Set<string> {
  return new Set(
    [
      ...[...servers, ...clients].map(({ address }) => address),
      ...listings.flatMap(({ les }) => les.map(({ values }) => values.elanLesAtmAddress)),
      ...agents.flatMap((agent) =>
        agent.rows('lesBusTable').map(({ values }) => values.lesBusAddress),
      ),
    ].flatMap((address) => address || []),
  );
}

/** The addresses that a device is known to answer on, those of this role first. */
export function ownAddresses(
  { servers, clients }: LaneNetwork,
  agent: LaneAgent,
  role?: string,
): string[] {
  const own = servers.filter((server) => server.agent === agent && server.state === 'up');
  return [
    ...own.filter((server) => server.role === role),
    ...own,
    ...clients.filter(({ deviceId }) => deviceId === agent.device.id),
  ].flatMap(({ address }) => (address && !address.startsWith(WELL_KNOWN_PREFIX) ? address : []));
}

export function hostsOf(network: LaneNetwork): LaneHost[] {
  const taken = addressesInUse(network);

  /** A switch already routes every selector of an address that is registered with it. */
  function suggest(agent: LaneAgent, role: 'les' | 'bus'): string | null {
    const free = ownAddresses(network, agent, role)
      .slice(0, 1)
      .flatMap((address) => SELECTORS.map((selector) => address.slice(0, -2) + selector))
      .find((address) => !taken.has(address));
    if (free) taken.add(free);
    return free ?? null;
  }

  return network.agents
    .filter((agent) => agent.device.writable && (canRun(agent, 'les') || canRun(agent, 'bus')))
    .map((agent) => ({
      ...onDevice(agent),
      les: canRun(agent, 'les'),
      bus: canRun(agent, 'bus'),
      lesAddress: suggest(agent, 'les'),
      busAddress: suggest(agent, 'bus'),
    }));
}
