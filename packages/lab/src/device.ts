import {
  decodeIndex,
  encodeValue,
  type Row,
  type TableName,
  type Values,
  type ValuesOf,
} from '@atm-console/mib';
import { catalogue } from '@atm-console/mib/builtin';
import type { Address, Endpoint } from './agent/endpoint';
import { NO_QUIRKS, type Quirks } from './agent/quirks';
import type { Credentials } from './agent/credentials';
import { type LoggedSet, Responder, type SetInterceptor } from './agent/responder';
import { applySet } from './agent/set';
import { encodeTrap, type Trap } from './agent/traps';
import { UsmEngine } from './agent/usm';
import type { MibView } from './agent/view';
import { boot, type Software } from './boot';
import type { Clock } from './clock';
import type { Chassis } from './equipment/chassis';
import {
  type Configuration,
  restoreConfiguration,
  savedConfiguration,
  visibleConfiguration,
} from './equipment/configuration';
import { Port } from './equipment/port';
import { sysObjectId } from './equipment/system';
import { Loop } from './idsl/loop';
import type { PnniFaults } from './pnni/spec';
import { provision } from './provision';
import type { Signalling } from './soft-pvc/signalling';
import type { DeviceSpec } from './spec';
import { parseArcs } from './wire/ber';

interface LabPort {
  readonly ifIndex: number;
  readonly name: string;
  readonly slot: number;
  readonly port: number;
  readonly softPvcAddress: string | undefined;
  readonly up: boolean;
}

interface RebootOptions {
  /** Comes back with its ports and factory settings, but no circuits. */
  readonly loseConfiguration?: boolean;
  /** Adds 1 to every ifIndex, so that most of the old ones then name another port. */
  readonly renumber?: boolean;
}

/** What the devices of one lab share. */
interface Surroundings {
  readonly clock: Clock;
  readonly seed: number;
  readonly signalling: Signalling;
  readonly running: Set<Chassis>;
  readonly trapTargets: ReadonlySet<Address>;
}

const HOUR_MS = 3_600_000;

/** One simulated device: its agent, and the levers that a test or the demo pulls. */
export class LabDevice {
  readonly name: string;
  readonly host: string;
  readonly port: number;
  readonly snmp: Credentials;
  readonly usm: UsmEngine | undefined;
  readonly spec: DeviceSpec;
  /** While true, the agent neither answers nor sends traps. The device goes on switching. */
  silent = false;
  quirks: Quirks;
  private readonly physicalPorts: readonly Port[];
  private readonly loops: readonly Loop[];
  private readonly endpoint: Endpoint;
  private readonly surroundings: Surroundings;
  private readonly responder = new Responder(this);
  private software: Software;
  private trapsSent = 0;

  constructor(spec: DeviceSpec, endpoint: Endpoint, surroundings: Surroundings) {
    const { name, version, community, writeCommunity } = spec;
    const { host } = endpoint;
    const { clock } = surroundings;
    this.name = name;
    this.host = host;
    this.port = endpoint.port;
    this.snmp = { version, community, writeCommunity };
    this.spec = spec;
    this.quirks = { ...NO_QUIRKS, ...spec.quirks };
    this.endpoint = endpoint;
    this.surroundings = surroundings;
    const portChanged = (port: Port) => this.software.chassis.portChanged(port);
    const trunkBooked = () => surroundings.signalling.pnni.contentsChanged();
    this.physicalPorts = spec.ports.map(
      (port) => new Port(port, { name, host, clock, portChanged, trunkBooked }),
    );
    const lines = spec.kind === 'idsl-shelf' ? spec.lines : {};
    this.loops = this.physicalPorts
      .filter((port) => port.spec.medium === 'idsl')
      .map((port) => new Loop(port, lines[port.ifIndex] ?? {}));
    const bootedAt = clock.now() - spec.uptimeHours * HOUR_MS;
    this.usm = spec.v3 && new UsmEngine(name, spec.v3, clock, bootedAt);
    this.software = this.boot(bootedAt);
  }

  get ports(): LabPort[] {
    return this.physicalPorts.map(
      ({ ifIndex, up, spec: { name, slot, port, softPvcAddress } }) => ({
        ifIndex,
        name,
        slot,
        port,
        softPvcAddress,
        up,
      }),
    );
  }

  /** The SETs that came over the wire with a known community, oldest first. */
  get sets(): LoggedSet[] {
    return this.responder.sets;
  }

  get view(): MibView {
    const { chassis } = this.software;
    chassis.catchUp();
    return chassis.view;
  }

  /** Of its lowest node, in hex. */
  get pnniNodeId(): string | undefined {
    return this.rows('pnniNodeTable')[0]?.values.pnniNodeId;
  }

  /** What a walk of the table would give, index objects included. */
  rows<Name extends TableName>(name: Name): Row<ValuesOf<Name>>[] {
    const table = this.view.table(name);
    return (table?.rows ?? []).map((row) => ({
      instance: row.instance,
      values: {
        ...(table && decodeIndex(table.mib, row.instance)),
        ...table?.view(row),
      } as ValuesOf<Name>,
    }));
  }

  /** Leaves out the links and descriptors that calls made. */
  configuration(): Configuration {
    return visibleConfiguration(this.view);
  }

  /** A SET by another manager. It is not logged or intercepted, and throws if it is refused. */
  write(table: TableName, instance: string, values: Values): void {
    const bindings = Object.entries(values).map(([name, value = '']) => {
      const column = catalogue.table(table).columns.find((object) => object.name === name);
      if (!column) throw new Error(`${table} has no column ${name}.`);
      return {
        oid: parseArcs(`${column.oid}.${instance}`),
        value: encodeValue(column.syntax, value),
      };
    });
    const refused = applySet(this.view, bindings);
    if (refused) throw new Error(`${refused.status}: ${refused.reason} (${table} ${instance})`);
  }

  /** Decides the fate of each SET from now on. With no argument, SETs are left alone again. */
  interceptSets(interceptor?: SetInterceptor): void {
    this.responder.intercept(interceptor);
  }

  /** Fails or mends a port. The other end of its trunk follows. */
  setPortUp(ifIndex: number, up: boolean): void {
    this.physicalPort(ifIndex).update({ failed: !up });
  }

  /** Replaces its PNNI faults, so that `{}` mends them all. */
  setPnniFaults(faults: PnniFaults): void {
    this.surroundings.signalling.pnni.setFaults(this.name, faults);
  }

  physicalPort(ifIndex: number): Port {
    const port = this.physicalPorts.find((candidate) => candidate.ifIndex === ifIndex);
    if (!port) throw new Error(`${this.name} has no port with ifIndex ${ifIndex}.`);
    return port;
  }

  /** The copper of an IDSL line. */
  loop(ifIndex: number): Loop {
    const loop = this.loops.find(({ port }) => port.ifIndex === ifIndex);
    if (!loop) throw new Error(`${this.name} has no IDSL line with ifIndex ${ifIndex}.`);
    return loop;
  }

  /** Takes no time. Counters and history start again, and calls through the device are released. */
  reboot({ loseConfiguration = false, renumber = false }: RebootOptions = {}): void {
    const saved = savedConfiguration(this.view);
    const shift = renumber ? 1 : 0;
    if (loseConfiguration) for (const port of this.physicalPorts) port.update({ enabled: true });
    this.software.chassis.shutDown();
    for (const port of this.physicalPorts) port.ifIndex += shift;
    delete this.quirks.uptimeOffset;
    delete this.quirks.counterOffset;
    this.usm?.reboot();
    this.software = this.boot();
    this.sendTrap({ name: 'coldStart', objects: [] });
    if (!loseConfiguration) restoreConfiguration(this.view, saved, shift);
  }

  sendTrap(trap: Trap): void {
    const { trapTargets } = this.surroundings;
    if (this.silent || trapTargets.size === 0) return;
    const datagram = encodeTrap(trap, {
      ...this.snmp,
      id: ++this.trapsSent,
      uptime: this.software.chassis.uptime(),
      agentAddress: this.quirks.trapAgentAddress ?? this.host,
      sysObjectId: sysObjectId(this.spec),
    });
    for (let copies = this.quirks.trapCopies ?? 1; copies > 0; copies--) {
      for (const target of trapTargets) this.endpoint.send(datagram, target);
    }
  }

  /** Makes the spec's circuits, as if long ago, and begins to answer. */
  start(): void {
    provision(this.software);
    this.software.chassis.bootedAt -= this.spec.uptimeHours * HOUR_MS;
    this.endpoint.serve(
      () => this.quirks,
      (datagram) => this.responder.answer(datagram),
    );
  }

  stop(): void {
    this.software.chassis.shutDown();
  }

  private boot(historySince?: number): Software {
    const { clock, seed, signalling, running } = this.surroundings;
    const hardware = {
      spec: this.spec,
      ports: this.physicalPorts,
      clock,
      seed,
      running,
      uptimeOffset: () => this.quirks.uptimeOffset ?? 0,
      notify: (trap: Trap) => this.sendTrap(trap),
    };
    return boot(hardware, signalling, this.loops, historySince);
  }
}
