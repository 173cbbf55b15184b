import type { Chassis } from '../../equipment/chassis';
import type { Client } from './client';
import type { Host } from './host';
import { pairWithBus } from './les-tables';
import type { Server } from './server';

/** What one device contributes. */
export interface LaneDevice {
  readonly host: Host;
  servers(): Server[];
  clients(): Client[];
}

const networks = new WeakMap<ReadonlySet<Chassis>, LaneNetwork>();

export function networkOf({ hardware: { running } }: Chassis): LaneNetwork {
  const network = networks.get(running) ?? new LaneNetwork(running);
  networks.set(running, network);
  return network;
}

/** The LAN emulation of a whole lab. It takes no time to follow a change. */
class LaneNetwork {
  readonly devices = new Set<LaneDevice>();
  /** The names of the devices that have started at least once. */
  readonly started = new Set<string>();
  private readonly running: ReadonlySet<Chassis>;

  constructor(running: ReadonlySet<Chassis>) {
    this.running = running;
  }

  converge(): void {
    const devices = [...this.devices];
    for (const device of devices) startAndStop(device);
    const reach = devices.map((device) => ({ device, servers: this.serversNear(device) }));
    for (const { device, servers } of reach) {
      for (const client of device.clients()) client.checkMembership(servers);
    }
    for (const { device, servers } of reach) {
      for (const client of device.clients()) client.tryToJoin(servers);
    }
    for (const { host } of devices) for (const keep of host.upkeep) keep();
  }

  /** The servers that are up and that trunks lead to, nearest first. */
  private serversNear({ host }: LaneDevice): Server[] {
    const ports = new Map(
      [...this.running].map(({ hardware }) => [hardware.spec.name, hardware.ports]),
    );
    const reached = new Set([host.name]);
    for (const name of reached) {
      for (const { up, peer } of ports.get(name) ?? [])
        if (up && peer) reached.add(peer.owner.name);
    }
    const servers = [...this.devices].flatMap((device) => device.servers()).filter(({ up }) => up);
    return [...reached].flatMap((name) => servers.filter((server) => server.host.name === name));
  }
}

function startAndStop(device: LaneDevice): void {
  for (const keep of device.host.upkeep) keep();
  const servers = device.servers();
  // A second round lets a server take an address that a later one has just given up.
  for (const server of [...servers, ...servers]) server.assess(servers);
  for (const les of servers.filter(({ role }) => role === 'les')) pairWithBus(les, servers);
}
