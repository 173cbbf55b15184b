/** Puts a spec's circuits on a device, under the same rules as any manager's. */
import type { Values } from '@atm-console/mib';
import { Refusal } from './agent/refusal';
import { configureRow } from './agent/set';
import { contractFor, signature } from './atm/contract';
import type { Level } from './atm/dialect';
import type { Software, SwitchSoftware } from './boot';
import type { CircuitSpec, LinkSpec, TargetSpec, TrafficSpec } from './spec';

export function provision(software: Software): void {
  const { view, hardware } = software.chassis;
  const { fabric } = software;
  if (!fabric) return;
  const provisioner = new Provisioner({ ...software, fabric });
  for (const circuit of hardware.spec.circuits) {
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

const levelOf = ({ vci }: LinkSpec): Level => (vci === undefined ? 'Vp' : 'Vc');

class Provisioner {
  private readonly software: SwitchSoftware;
  private readonly descriptors = new Map<string, number>();
  private readonly lastIds = { Vp: 0, Vc: 0 };

  constructor(software: SwitchSoftware) {
    this.software = software;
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
        [columns.admin]: 'up',
        [columns.aalType]: traffic.category === 'cbr' ? 'aal1' : 'aal5',
      }),
    });
    if (circuit.kind === 'soft-pvc') {
      circuit.to.forEach((target, i) =>
        this.softPvc(level, `${root}.${i + 1}`, target, circuit.retryLimit),
      );
    } else if (circuit.kind === 'cross-connect') {
      const id = ++this.lastIds[level];
      const adminStatus = circuit.down ? 'down' : 'up';
      for (const end of circuit.to) {
        const to = this.link(end, reverse, traffic, {
          [columns.castType]: multipoint ? 'p2mpLeaf' : 'p2p',
        });
        this.software.fabric.join(level, { id, from: root, to, multipoint, adminStatus });
      }
    }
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
    let index = this.descriptors.get(signature(contract));
    if (index === undefined) {
      index = this.descriptors.size + 1;
      this.descriptors.set(signature(contract), index);
      configureRow(descriptors.table, String(index), descriptors.valuesFor(contract));
    }
    return index;
  }

  private softPvc(
    level: Level,
    instance: string,
    { address, vpi, vci }: TargetSpec,
    retryLimit = 0,
  ): void {
    const softPvcs = this.software.softPvcs?.[level];
    if (!softPvcs) throw new Refusal('noCreation', 'It has no soft PVCs');
    const values = {
      TargetAddress: address,
      TargetSelectType: vpi === undefined ? 'any' : 'required',
      RetryLimit: retryLimit,
      ...(vpi !== undefined && { TargetVpi: vpi }),
      ...(vci !== undefined && { TargetVci: vci }),
    };
    configureRow(softPvcs.table, instance, softPvcs.named(values));
  }
}
