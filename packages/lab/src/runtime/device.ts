import {
  decodeIndex,
  encodeValue,
  type Row,
  type TableName,
  type Values,
  type ValuesOf,
} from '@atm-console/mib';
import { catalogue } from '@atm-console/mib/builtin';
import type { Endpoint } from '../snmp/agent/endpoint';
import type { Quirks } from '../snmp/agent/quirks';
import type { Credentials } from '../snmp/agent/credentials';
import { type LoggedSet, Responder, type SetInterceptor } from '../snmp/agent/responder';
import { applySet } from '../snmp/agent/set';
import { encodeTrap, type Trap } from '../snmp/agent/traps';
import type { UsmEngine } from '../snmp/agent/usm';
import type { MibView } from '../snmp/agent/view';
import { Box, type CardOptions, type SavedBox, type RebootOptions, type LabContext } from './box';
import type { Cancel } from '../simulation/clock';
import type { Chassis } from '../equipment/chassis';
import { type Configuration, visibleConfiguration } from '../equipment/configuration';
import type { Port, Trunk } from '../equipment/port';
import { sysObjectId } from '../equipment/system';
import type { Loop } from '../mibs/idsl/loop';
import type { PnniFaults } from '../spec/pnni';
import { addCircuits, removeCircuit } from './provision';
import type { CircuitSpec, DeviceSpec, LinkSpec } from '../spec';
import { parseArcs } from '../snmp/wire/ber';

interface LabPort {
  readonly ifIndex: number;
  readonly name: string;
  readonly slot: number;
  readonly port: number;
  readonly softPvcAddress: string | undefined;
  readonly up: boolean;
}

interface ReplaceOptions {
  /** The new ifIndex of each trunk, by its old one. Any other goes to the port in the same position. */
  readonly ports?: Readonly<Record<number, number>>;
}

export interface SavedDevice {
  readonly original: SavedBox;
  readonly standIn?: ReplaceOptions & { readonly spec: DeviceSpec; readonly box: SavedBox };
}

/** A soft PVC that leaves the choice to the far switch is told its VPI and VCI within this. */
const CALL_SET_UP_MS = 1000;

/** One address of the lab, the box that answers there, and the levers that a test or the demo pulls. */
export class LabDevice {
  /** What the lab calls it, whichever box stands there. */
  readonly name: string;
  readonly host: string;
  readonly port: number;
  readonly snmp: Credentials;
  /** While true, the agent neither answers nor sends traps. The device goes on switching. */
  silent = false;
  private readonly endpoint: Endpoint;
  private readonly context: LabContext;
  private readonly responder = new Responder(this);
  private readonly original: Box;
  private box: Box;
  /** While another box stands here, the port of the original that each trunk was on. */
  private readonly unplugged = new Map<Trunk, Port>();
  private save: ((kept: SavedDevice) => void) | undefined;
  private cancelSave: Cancel | undefined;
  private serving = false;
  private trapsSent = 0;

  constructor(spec: DeviceSpec, endpoint: Endpoint, context: LabContext) {
    const { name, version, community, writeCommunity } = spec;
    this.name = name;
    this.host = endpoint.host;
    this.port = endpoint.port;
    this.snmp = { version, community, writeCommunity };
    this.endpoint = endpoint;
    this.context = context;
    this.box = this.original = new Box(spec, this, context);
  }

  /** Of the box that stands here now. */
  get spec(): DeviceSpec {
    return this.box.spec;
  }

  get replaced(): boolean {
    return this.box !== this.original;
  }

  get usm(): UsmEngine | undefined {
    return this.box.usm;
  }

  get quirks(): Quirks {
    return this.box.quirks;
  }

  set quirks(quirks: Quirks) {
    this.box.quirks = quirks;
  }

  get ports(): LabPort[] {
    return this.box.ports
      .filter(({ present }) => present)
      .map(({ ifIndex, up, spec: { name, slot, port, softPvcAddress } }) => ({
        ifIndex,
        name,
        slot,
        port,
        softPvcAddress,
        up,
      }));
  }

  /** The SETs that came over the wire with a known community, oldest first. */
  get sets(): LoggedSet[] {
    return this.responder.sets;
  }

  get view(): MibView {
    const { chassis } = this.box.software;
    chassis.catchUp();
    return chassis.view;
  }

  /** Of its lowest node, in hex. */
  get pnniNodeId(): string | undefined {
    return this.rows('pnniNodeTable')[0]?.values.pnniNodeId;
  }

  /** What a walk of the table would give, index objects included. */
  rows<Name extends TableName>(name: Name): Row<ValuesOf<Name>>[] {
    const { view } = this;
    const table = view.table(name);
    return (table ? view.served(table) : []).map((row) => ({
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
    this.configured();
  }

  /** Makes a circuit at the command line, as another manager would. Throws if it is refused. */
  addCircuit(circuit: CircuitSpec): void {
    addCircuits(this.box.software, [circuit]);
    this.configured();
  }

  /** Removes the circuit that has this link, if any has, and leaves its descriptors. */
  removeCircuit(link: LinkSpec): void {
    removeCircuit(this.box.software, link);
    this.configured();
  }

  hasLink({ ifIndex, vpi, vci }: LinkSpec): boolean {
    const links = this.box.software.fabric?.links[vci === undefined ? 'Vp' : 'Vc'];
    const port = this.box.ports.find((one) => one.ifIndex === ifIndex);
    return !!port && !!links?.table.get(links.instanceAt({ port, vpi, vci }));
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
    this.context.signalling.pnni.setFaults(this.spec.name, faults);
  }

  physicalPort(ifIndex: number): Port {
    const port = this.box.ports.find((candidate) => candidate.ifIndex === ifIndex);
    if (!port) throw new Error(`${this.name} has no port with ifIndex ${ifIndex}.`);
    return port;
  }

  /** The copper of an IDSL line. */
  loop(ifIndex: number): Loop {
    const loop = this.box.loops.find(({ port }) => port.ifIndex === ifIndex);
    if (!loop) throw new Error(`${this.name} has no IDSL line with ifIndex ${ifIndex}.`);
    return loop;
  }

  /** Counters and history start again, and calls through the device are released. */
  reboot(options: RebootOptions = {}): void {
    this.box.reboot(options);
    this.configured();
  }

  /** Its ports leave every table, with their links and cross-connects. */
  removeCard(slot: number, options: CardOptions = {}): void {
    this.box.removeCard(slot, options);
    this.configured();
  }

  /** Its ports return with their factory settings, and no circuits. */
  insertCard(slot: number): void {
    this.box.insertCard(slot);
    this.configured();
  }

  /** Another box takes the address, the credentials and the trunks. A trunk with no port stays down. */
  replaceWith(spec: DeviceSpec, { ports = {} }: ReplaceOptions = {}): void {
    const old = this.box;
    const taken = ({ hardware }: Chassis) => hardware.spec.name === spec.name;
    if (spec.name !== old.spec.name && [...this.context.running].some(taken))
      throw new Error(`Two devices are named ${spec.name}.`);
    const absent = Object.values(ports).find((to) => !spec.ports.some((it) => it.ifIndex === to));
    if (absent !== undefined) throw new Error(`${spec.name} has no port with ifIndex ${absent}.`);

    old.switchOff();
    this.serving = false;
    const access = { ...this.snmp, v3: this.original.spec.v3 };
    this.box = new Box({ ...spec, ...access }, this, this.context);
    this.box.provision();
    this.serving = true;
    if (spec.uptimeHours === 0) this.sendTrap({ name: 'coldStart', objects: [] });
    old.ports.forEach((port, position) => {
      const { trunk } = port;
      const named = ports[port.ifIndex];
      const to = named === undefined ? this.box.ports[position] : this.physicalPort(named);
      const reserved = named === undefined && Object.values(ports).includes(to?.ifIndex ?? 0);
      if (!trunk || !to || reserved) return;
      if (old === this.original) this.unplugged.set(trunk, port);
      trunk.move(port, to);
    });
    this.configured();
  }

  /** The box that first stood here boots again, with the configuration and the trunks that it had. */
  putBack(): void {
    if (!this.replaced) return;
    this.box.switchOff();
    for (const [trunk, port] of this.unplugged) {
      const end = trunk.ends.find(({ owner }) => owner.device === this.name);
      if (end) trunk.move(end, port);
    }
    this.unplugged.clear();
    this.box = this.original;
    this.box.switchOn();
    this.configured();
  }

  /** Hands over what it would have after a power cut: now, and after each change to that. */
  saveWith(save: (kept: SavedDevice) => void): void {
    this.save = save;
    save(this.kept);
  }

  configured(): void {
    if (!this.save) return;
    this.save(this.kept);
    this.cancelSave?.();
    this.cancelSave = this.context.clock.after(CALL_SET_UP_MS, () => this.save?.(this.kept));
  }

  resume({ original, standIn }: SavedDevice): void {
    this.original.resume(original);
    if (!standIn) return;
    this.replaceWith(standIn.spec, standIn);
    this.box.resume(standIn.box);
  }

  private get kept(): SavedDevice {
    const original = this.original.kept;
    if (!this.replaced) return { original };
    const moves = [...this.unplugged].flatMap(([trunk, from]) => {
      const to = this.box.ports.find((port) => port.trunk === trunk);
      return to ? [[from.ifIndex, to.spec.ifIndex] as const] : [];
    });
    const ports = Object.fromEntries(moves);
    return { original, standIn: { spec: this.spec, ports, box: this.box.kept } };
  }

  sendTrap(trap: Trap): void {
    const { trapTargets } = this.context;
    if (!this.serving || this.silent || trapTargets.size === 0) return;
    const datagram = encodeTrap(trap, {
      ...this.snmp,
      id: ++this.trapsSent,
      uptime: this.box.software.chassis.uptime(),
      agentAddress: this.quirks.trapAgentAddress ?? this.host,
      sysObjectId: sysObjectId(this.spec),
    });
    for (let copies = this.quirks.trapCopies ?? 1; copies > 0; copies--) {
      for (const target of trapTargets) this.endpoint.send(datagram, target);
    }
  }

  /** Makes the spec's circuits, as if long ago, and begins to answer. */
  start(): void {
    this.box.provision();
    this.serving = true;
    this.endpoint.serve(
      () => this.quirks,
      (datagram) => this.responder.answer(datagram),
    );
  }

  stop(): void {
    this.cancelSave?.();
    this.box.software.chassis.shutDown();
  }
}
