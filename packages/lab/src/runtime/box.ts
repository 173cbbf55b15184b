import type { Address } from '../snmp/agent/endpoint';
import { NO_QUIRKS, type Quirks } from '../snmp/agent/quirks';
import type { Trap } from '../snmp/agent/traps';
import { UsmEngine } from '../snmp/agent/usm';
import { boot, type Software } from './boot';
import type { Clock } from '../simulation/clock';
import { emptyPorts, giveFactorySettings, rowsOfPorts } from './cards';
import type { Chassis } from '../equipment/chassis';
import {
  type Configuration,
  restoreConfiguration,
  savedConfiguration,
} from '../equipment/configuration';
import { Port } from '../equipment/port';
import { loadedShare } from '../equipment/slow-boot';
import { Loop } from '../mibs/idsl/loop';
import { provision } from './provision';
import type { Signalling } from '../mibs/soft-pvc/signalling';
import type { DeviceSpec } from '../spec';

export interface RebootOptions {
  /** Comes back with its ports and factory settings, but no circuits. */
  readonly loseConfiguration?: boolean;
  /** Adds 1 to every ifIndex, so that most of the old ones then name another port. */
  readonly renumber?: boolean;
  /** For this long the agent refuses SETs, and its tables fill in stages. */
  readonly bootMs?: number;
}

export interface CardOptions {
  /** Links on other cards that were cross-connected to this one's stay, joined to nothing. */
  readonly leaveFarLinks?: boolean;
}

/** What a box still has after a power cut. */
export interface SavedBox {
  readonly configuration: Configuration;
  /** In the order of its ports. */
  readonly ifIndexes: readonly number[];
  readonly emptySlots: readonly number[];
}

/** What the devices of one lab share. */
export interface LabContext {
  readonly clock: Clock;
  readonly seed: number;
  readonly signalling: Signalling;
  readonly running: Set<Chassis>;
  readonly trapTargets: ReadonlySet<Address>;
}

/** Where a box stands. */
interface Location {
  readonly name: string;
  readonly host: string;
  sendTrap(trap: Trap): void;
}

const HOUR_MS = 3_600_000;

/** One piece of equipment, with its cards and its saved configuration. It is made running. */
export class Box {
  readonly spec: DeviceSpec;
  /** Those of the cards that are out, too. */
  readonly ports: readonly Port[];
  readonly loops: readonly Loop[];
  readonly usm: UsmEngine | undefined;
  quirks: Quirks;
  software: Software;
  private readonly location: Location;
  private readonly context: LabContext;
  private readonly emptySlots = new Set<number>();
  private factory: Configuration = {};
  /** What it had when it was switched off, for as long as it is. */
  private shelved: Configuration | undefined;

  constructor(spec: DeviceSpec, location: Location, context: LabContext) {
    const { clock, signalling } = context;
    this.spec = spec;
    this.location = location;
    this.context = context;
    this.quirks = { ...NO_QUIRKS, ...spec.quirks };
    const owner = {
      name: spec.name,
      device: location.name,
      host: location.host,
      clock,
      portChanged: (port: Port) => {
        if (!this.shelved) this.software.chassis.portChanged(port);
      },
      trunkBooked: () => signalling.pnni.contentsChanged(),
    };
    this.ports = spec.ports.map((port) => new Port(port, owner));
    const lines = spec.kind === 'idsl-shelf' ? spec.lines : {};
    this.loops = this.ports
      .filter((port) => port.spec.medium === 'idsl')
      .map((port) => new Loop(port, lines[port.ifIndex] ?? {}));
    const bootedAt = clock.now() - spec.uptimeHours * HOUR_MS;
    this.usm = spec.v3 && new UsmEngine((spec.serial ?? '') + spec.name, spec.v3, clock, bootedAt);
    this.software = this.boot(bootedAt);
  }

  /** Makes the spec's circuits, as if long ago. */
  provision(): void {
    provision(this.software);
    this.software.chassis.bootedAt -= this.spec.uptimeHours * HOUR_MS;
  }

  reboot({ loseConfiguration = false, renumber = false, bootMs = 0 }: RebootOptions): void {
    const saved = savedConfiguration(this.software.chassis.view);
    const shift = renumber ? 1 : 0;
    if (loseConfiguration) for (const port of this.ports) port.update({ enabled: true });
    this.software.chassis.shutDown();
    for (const port of this.ports) port.ifIndex += shift;
    this.startAgain(loseConfiguration ? undefined : saved, shift);
    if (bootMs > 0) this.bootSlowly(bootMs);
  }

  get kept(): SavedBox {
    return {
      configuration: this.shelved ?? savedConfiguration(this.software.chassis.view),
      ifIndexes: this.ports.map(({ ifIndex }) => ifIndex),
      emptySlots: [...this.emptySlots],
    };
  }

  /** Reboots into what an earlier lab kept of it. */
  resume({ configuration, ifIndexes, emptySlots }: SavedBox): void {
    this.software.chassis.shutDown();
    this.ports.forEach((port, position) => (port.ifIndex = ifIndexes[position] ?? port.ifIndex));
    this.startAgain(configuration, 0);
    for (const slot of emptySlots) this.removeCard(slot, {});
  }

  switchOff(): void {
    const { chassis } = this.software;
    this.shelved = savedConfiguration(chassis.view);
    chassis.shutDown();
    this.context.signalling.pnni.leave(this.spec.name);
    for (const port of this.ports) port.update({ present: false });
  }

  switchOn(): void {
    const saved = this.shelved;
    // Its neighbours must not find a port up before the box is there to answer for it.
    this.startAgain(saved, 0);
    this.shelved = undefined;
    for (const port of this.ports) port.update({ present: !this.emptySlots.has(port.spec.slot) });
  }

  removeCard(slot: number, { leaveFarLinks = false }: CardOptions): void {
    const ports = this.portsIn(slot);
    this.emptySlots.add(slot);
    for (const port of ports) port.update({ present: false });
    emptyPorts(this.software, ports, leaveFarLinks ? 'stay' : 'go');
    this.hideEmptySlots();
  }

  insertCard(slot: number): void {
    const ports = this.portsIn(slot);
    if (!this.emptySlots.delete(slot)) return;
    this.hideEmptySlots();
    giveFactorySettings(this.software, ports, this.factory);
    for (const port of ports) port.update({ present: true });
  }

  private portsIn(slot: number): Port[] {
    const ports = this.ports.filter(({ spec }) => spec.slot === slot);
    if (ports.length === 0) throw new Error(`${this.spec.name} has no card for slot ${slot}.`);
    return ports;
  }

  private get missingPorts(): Port[] {
    return this.ports.filter(({ spec }) => this.emptySlots.has(spec.slot));
  }

  private hideEmptySlots(): void {
    const { view } = this.software.chassis;
    const ports = this.missingPorts;
    view.isAbsent = ports.length > 0 ? rowsOfPorts(ports) : undefined;
  }

  private bootSlowly(bootMs: number): void {
    const { chassis } = this.software;
    const began = chassis.now();
    chassis.view.loadedShare = (table) => loadedShare(table, (chassis.now() - began) / bootMs);
    chassis.after(bootMs, () => (chassis.view.loadedShare = undefined));
  }

  private startAgain(saved: Configuration | undefined, shift: number): void {
    delete this.quirks.uptimeOffset;
    delete this.quirks.counterOffset;
    this.usm?.reboot();
    this.software = this.boot();
    this.location.sendTrap({ name: 'coldStart', objects: [] });
    if (saved) restoreConfiguration(this.software.chassis.view, saved, shift);
    if (this.emptySlots.size > 0) emptyPorts(this.software, this.missingPorts, 'go');
    this.hideEmptySlots();
  }

  private boot(historySince?: number): Software {
    const { clock, seed, signalling, running } = this.context;
    const hardware = {
      spec: this.spec,
      ports: this.ports,
      clock,
      seed,
      running,
      uptimeOffset: () => this.quirks.uptimeOffset ?? 0,
      notify: (trap: Trap) => this.location.sendTrap(trap),
    };
    const software = boot(hardware, signalling, this.loops, historySince);
    this.factory = savedConfiguration(software.chassis.view);
    return software;
  }
}
