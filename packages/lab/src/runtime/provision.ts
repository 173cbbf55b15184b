/** Puts a spec's circuits on a device, under the same rules as any manager's. */
import { encodeIndex, type Values } from '@atm-console/mib';
import { Refusal } from '../snmp/agent/refusal';
import { configureRow } from '../snmp/agent/set';
import type { Table } from '../snmp/agent/table';
import { type Contract, contractFor, signature } from '../mibs/switching/contract';
import type { Level } from '../mibs/switching/dialect';
import { type ByLevel, byLevel } from '../mibs/switching/fabric';
import type { Software, SwitchSoftware } from './boot';
import type { AalSpec, CircuitSpec, LinkSpec, TargetSpec, TrafficSpec } from '../spec';
import { parseArcs } from '../snmp/wire/ber';

type SoftPvcSpec = Extract<CircuitSpec, { kind: 'soft-pvc' }>;

export function provision(software: Software): void {
  const { view, hardware } = software.chassis;
  const addresses = view.table('atmInterfaceSoftPvcAddressTable');
  for (const { ifIndex, spec } of hardware.ports) {
    if (!addresses || !spec.assignedAddress) continue;
    const index = { ifIndex, atmInterfaceSoftPvcAddress: spec.assignedAddress };
    view.atomically(() => configureRow(addresses, encodeIndex(addresses.mib, index), {}));
  }
  addCircuits(software, hardware.spec.circuits);
}

export function addCircuits(software: Software, circuits: readonly CircuitSpec[]): void {
  const { view, hardware } = software.chassis;
  const { fabric } = software;
  if (!fabric) return;
  const provisioner = new Provisioner({ ...software, fabric });
  for (const circuit of circuits) {
    try {
      view.atomically(() => provisioner.add(circuit));
    } catch (cause) {
      if (!(cause instanceof Refusal)) throw cause;
      const from = JSON.stringify(circuit.from);
      throw new Error(`${hardware.spec.name} refuses the circuit from ${from}: ${cause.message}.`, {
        cause,
      });
    }
  }
}

/** With its root, a multipoint circuit goes whole. With a leaf, only that leaf goes. */
export function removeCircuit({ chassis, fabric, softPvcs }: Software, spec: LinkSpec): void {
  const level = levelOf(spec);
  const port = chassis.hardware.ports.find(({ ifIndex }) => ifIndex === spec.ifIndex);
  if (!fabric || !port) return;
  const links = fabric.links[level];
  const instance = links.instanceAt({ port, vpi: spec.vpi, vci: spec.vci });
  const users = links.usersOf(instance);
  if (links.signalled.has(instance) || users.some(({ kind }) => kind === 'call'))
    throw new Error(`Link ${instance} belongs to a call.`);
  const arcs = parseArcs(instance).length;
  const tables = chassis.view.tables.filter(({ mib }) =>
    new RegExp(`^(atmx?|xylnatm)${level}CrossConnectTable$`).test(mib.name),
  );
  chassis.view.atomically(() => {
    const ends = [instance];
    for (const { kind, key } of users) {
      if (kind === 'soft PVC') softPvcs?.[level].table.remove(key);
      else {
        const index = parseArcs(key);
        ends.push(index.slice(-2 * arcs, -arcs).join('.'), index.slice(-arcs).join('.'));
        for (const table of tables) table.remove(key);
      }
    }
    for (const end of ends) if (!links.firstUser(end)) links.table.remove(end);
  });
}

/** Hands out the numbers that no row of a table begins with, lowest first. */
function freeNumbers(table: Table | undefined): () => number {
  let last = 0;
  return () => {
    do last++;
    while (table?.under([last]).length);
    return last;
  };
}

const keyOf = (contract: Contract, frameDiscard: unknown) =>
  `${signature(contract)} ${String(frameDiscard) !== 'false'}`;

const levelOf = ({ vci }: LinkSpec): Level => (vci === undefined ? 'Vp' : 'Vc');

class Provisioner {
  private readonly software: SwitchSoftware;
  private readonly descriptors = new Map<string, number>();
  private readonly nextDescriptor: () => number;
  private readonly nextId: ByLevel<() => number>;

  constructor(software: SwitchSoftware) {
    const { descriptors } = software.fabric;
    this.software = software;
    this.nextDescriptor = freeNumbers(descriptors.table);
    this.nextId = byLevel((level) =>
      freeNumbers(software.chassis.view.table(`atm${level}CrossConnectTable`)),
    );
    for (const row of descriptors.table.rows) {
      const index = Number(row.instance);
      const contract = descriptors.contract(index);
      if (contract && descriptors.table.behaviour.configured?.(row))
        this.descriptors.set(keyOf(contract, row.values.atmTrafficFrameDiscard), index);
    }
  }

  add(circuit: CircuitSpec): void {
    const { from, traffic } = circuit;
    const level = levelOf(from);
    const { columns } = this.software.fabric.links[level];
    const multipoint = circuit.kind !== 'terminated' && circuit.to.length > 1;
    const reverse =
      circuit.reverseTraffic ?? (multipoint ? { category: traffic.category, pcr: 0 } : traffic);
    const root = this.link(from, traffic, reverse, {
      [columns.castType]: multipoint ? 'p2mpRoot' : 'p2p',
      [columns.kind]: circuit.kind === 'soft-pvc' ? 'spvcInitiator' : 'pvc',
      ...(circuit.kind === 'terminated' && {
        [columns.admin]: circuit.down ? 'down' : 'up',
        ...this.aal(circuit.aal ?? { type: traffic.category === 'cbr' ? 'aal1' : 'aal5' }),
      }),
    });
    if (circuit.kind === 'soft-pvc') {
      circuit.to.forEach((target, i) => this.softPvc(level, `${root}.${i + 1}`, target, circuit));
    } else if (circuit.kind === 'cross-connect') {
      const id = this.nextId[level]();
      const adminStatus = circuit.down ? 'down' : 'up';
      for (const end of circuit.to) {
        const to = this.link(end, reverse, traffic, {
          [columns.castType]: multipoint ? 'p2mpLeaf' : 'p2p',
        });
        this.software.fabric.join(level, { id, from: root, to, multipoint, adminStatus });
      }
    }
  }

  private aal({ type, transmitSdu, receiveSdu, encapsulation }: AalSpec): Values {
    const { aalType, aal5 } = this.software.fabric.links.Vc.columns;
    const settings = [transmitSdu, receiveSdu, encapsulation];
    const given = aal5.map((column, i) => [column, settings[i]] as const);
    return { [aalType]: type, ...Object.fromEntries(given.filter(([, value]) => value)) };
  }

  private link(spec: LinkSpec, receive: TrafficSpec, transmit: TrafficSpec, more: Values): string {
    const links = this.software.fabric.links[levelOf(spec)];
    const port = this.software.chassis.hardware.ports.find(
      ({ ifIndex }) => ifIndex === spec.ifIndex,
    );
    if (!port) throw new Refusal('noCreation', `No port has ifIndex ${spec.ifIndex}`);
    const instance = links.instanceAt({ port, vpi: spec.vpi, vci: spec.vci });
    if (links.table.get(instance))
      throw new Refusal('inconsistentValue', `Link ${instance} is in use`);
    configureRow(links.table, instance, {
      [links.columns.receive]: this.descriptor(receive),
      [links.columns.transmit]: this.descriptor(transmit),
      ...Object.fromEntries(Object.entries(more).filter(([column]) => links.table.has(column))),
    });
    return instance;
  }

  private descriptor(traffic: TrafficSpec): number {
    const { descriptors } = this.software.fabric;
    const contract = descriptors.adapt(contractFor(traffic));
    const frameDiscard = descriptors.table.has('atmTrafficFrameDiscard')
      ? traffic.frameDiscard
      : undefined;
    const key = keyOf(contract, frameDiscard);
    let index = this.descriptors.get(key);
    if (index === undefined) {
      index = this.nextDescriptor();
      this.descriptors.set(key, index);
      configureRow(descriptors.table, String(index), {
        ...descriptors.valuesFor(contract),
        ...(frameDiscard === false && { atmTrafficFrameDiscard: 'false' }),
      });
    }
    return index;
  }

  private softPvc(
    level: Level,
    instance: string,
    { address, vpi, vci }: TargetSpec,
    { retryInterval, retryThreshold, retryLimit = 0, down }: SoftPvcSpec,
  ): void {
    const softPvcs = this.software.softPvcs?.[level];
    if (!softPvcs) throw new Refusal('noCreation', 'It has no soft PVCs');
    const values = {
      TargetAddress: address,
      TargetSelectType: vpi === undefined ? 'any' : 'required',
      RetryLimit: retryLimit,
      ...(retryInterval !== undefined && { RetryInterval: retryInterval }),
      ...(retryThreshold !== undefined && { RetryThreshold: retryThreshold }),
      ...(vpi !== undefined && { TargetVpi: vpi }),
      ...(vci !== undefined && { TargetVci: vci }),
    };
    configureRow(softPvcs.table, instance, softPvcs.named(values));
    if (down) softPvcs.table.put(instance, softPvcs.named({ RowStatus: 'notInService' }));
  }
}
