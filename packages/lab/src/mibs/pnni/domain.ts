import type { Clock } from '../../simulation/clock';
import type { Port } from '../../equipment/port';
import { advertise, type Advertisement, type Database } from './advertisement';
import { ancestry, type Node, type PortSettings, type Router } from './model';
import type { PnniFaults } from '../../spec/pnni';
import { converge, type Topology } from './topology';

/**
 * The PNNI switches of one lab. No packet passes between them: what the protocol would arrive at
 * is worked out from its causes when somebody next looks.
 */
export class Domain {
  /** Goes up with each change that may show in a table. */
  revision = 0;
  changedAt: number;
  private readonly clock: Clock;
  private readonly routers = new Map<string, Router>();
  private readonly willing = new Set<Port>();
  private readonly faults = new Map<string, PnniFaults>();
  private readonly advertisements = new Map<Node, Advertisement>();
  private converged: Topology | undefined;

  constructor(clock: Clock) {
    this.clock = clock;
    this.changedAt = clock.now();
  }

  get topology(): Topology {
    return (this.converged ??= converge(this.routers.values(), (port) => this.runsOn(port)));
  }

  /** Takes the place of the router that the switch had before it rebooted. */
  join(router: Router): void {
    this.routers.set(router.chassis.hardware.spec.name, router);
    for (const port of router.ports) this.willing.add(port);
    this.topologyChanged();
  }

  /** For a switch that is taken away. */
  leave(device: string): void {
    for (const port of this.routers.get(device)?.ports ?? []) this.willing.delete(port);
    this.routers.delete(device);
    this.topologyChanged();
  }

  routerOf(device: string): Router | undefined {
    return this.routers.get(device);
  }

  nodesOf(router: Router): readonly Node[] {
    return this.topology.nodes.get(router) ?? [];
  }

  /** Whether both ends of the port's trunk are set to run PNNI. */
  runsOn(port: Port): boolean {
    return this.willing.has(port) && !!port.peer && this.willing.has(port.peer);
  }

  faultsOf(device: string): PnniFaults {
    return this.faults.get(device) ?? {};
  }

  setFaults(device: string, faults: PnniFaults): void {
    const router = this.routers.get(device);
    if (!router) throw new Error(`${device} does not run PNNI.`);
    // A map that goes stale keeps what is true at this moment.
    router.chassis.catchUp();
    this.faults.set(device, faults);
    this.topologyChanged();
  }

  topologyChanged(): void {
    this.converged = undefined;
    this.contentsChanged();
  }

  /** For bandwidth and addresses, which leave the links and the hierarchy as they are. */
  contentsChanged(): void {
    this.revision++;
    this.changedAt = this.clock.now();
    if (this.advertisements.size > 0) this.advertisements.clear();
  }

  /** Of two nodes with one ID a database holds one, and a node believes itself. */
  databaseOf(node: Node): Database {
    const lineage = ancestry(node);
    const visible = [...lineage.flatMap(({ group }) => group.members), ...lineage];
    return {
      node,
      lineage: lineage.map(({ id }) => id),
      advertisements: new Map(visible.map((one) => [one.id, this.advertisementOf(one)])),
    };
  }

  private advertisementOf(node: Node): Advertisement {
    const known = this.advertisements.get(node) ?? advertise(node, (port) => this.settingsOf(port));
    this.advertisements.set(node, known);
    return known;
  }

  private settingsOf(port: Port): PortSettings {
    const router = this.routers.get(port.owner.name);
    if (!router) throw new Error(`${port.owner.name} is on a PNNI link and has no router.`);
    return router.settingsOf(port);
  }
}
