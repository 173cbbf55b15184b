/** atmInterfaceExtTable: what each port is set to, and what it has agreed with its neighbour. */
import type { Value, Values } from '@atm-console/mib';
import { Refusal } from '../../snmp/agent/refusal';
import type { Edit } from '../../snmp/agent/table';
import type { Fabric } from '../switching/fabric';
import { portColumns } from '../switching/port-limits';
import type { Chassis } from '../../equipment/chassis';
import type { Port } from '../../equipment/port';
import type { PvcFailures } from './pvc-failures';
import type { Atm2Spec } from '../../spec/atm2';

const TABLE = 'atmInterfaceExtTable';
const DESCRIPTOR_COLUMNS = ['atmIntfSigVccRxTrafficDescrIndex', 'atmIntfSigVccTxTrafficDescrIndex'];
const LATER_COLUMNS = [
  'atmIntfIlmiAdminStatus',
  'atmIntfIlmiOperStatus',
  'atmIntfLeafSetupFailures',
  'atmIntfLeafSetupRequests',
];

/** The first three named bits of atmIntfIlmiAdminStatus, in its one octet. */
const ILMI = { itself: 0x80, addressRegistration: 0x40, connectivity: 0x20 };
const USUAL_ILMI = 'e0';
const FIRST_USER_VCI = 32;

export interface PortSettings {
  /** Whether the end systems on a port can register their addresses now. */
  registers(port: Port): boolean;
  onEdit(listener: () => void): void;
}

export function installPortSettings(
  chassis: Chassis,
  { descriptors, links }: Fabric,
  spec: Atm2Spec,
  failures: PvcFailures,
): PortSettings {
  const { ports, running } = chassis.hardware;
  const listeners: (() => void)[] = [];
  const chassisOf = (port: Port) => [...running].find((it) => it.hardware.ports.includes(port));
  const settingsOf = (port: Port | undefined): Values =>
    (port && chassisOf(port)?.view.table(TABLE)?.get(String(port.ifIndex))?.values) ?? {};
  const enabledIlmi = (port: Port | undefined) => {
    const octet = String(settingsOf(port).atmIntfIlmiAdminStatus ?? USUAL_ILMI).slice(0, 2);
    const bits = parseInt(octet, 16) || 0;
    return bits & ILMI.itself && port?.spec.ilmi !== false ? bits : 0;
  };

  function workingIlmi(port: Port): number {
    if (!port.up || (port.peer && !enabledIlmi(port.peer))) return 0;
    const checks = settingsOf(port).atmIntfIlmiCheckConPollIntvl !== 0;
    // Only a user side registers addresses, and a trunk has none.
    const idle = (checks ? 0 : ILMI.connectivity) | (port.peer ? ILMI.addressRegistration : 0);
    return enabledIlmi(port) & ~idle;
  }

  function actualType(port: Port, { atmIntfConfigType }: Values): Value | undefined {
    if (atmIntfConfigType !== 'autoConfig' || !workingIlmi(port)) return atmIntfConfigType;
    if (!port.peer) return 'atmfUni4Dot0';
    const specs = [port, port.peer].map((end) => chassisOf(end)?.hardware.spec);
    if (specs.every((end) => end?.pnni)) return 'atmfPnni1Dot0';
    return specs.every((end) => end?.kind === 'atm-switch') ? 'atmfIispUni3Dot1' : 'atmfUni3Dot1';
  }

  function actualSide(port: Port, values: Values): Value | undefined {
    const type = actualType(port, values);
    if (type === 'atmfPnni1Dot0' || type === 'atmfBici2Dot0') return 'symmetric';
    if (values.atmIntfConfigType !== 'autoConfig') return values.atmIntfConfigSide;
    if (type === 'autoConfig') return 'other';
    const defers = type === 'atmfIispUni3Dot1' && port.owner.name > String(port.peer?.owner.name);
    return defers ? 'user' : 'network';
  }

  const agreed = (column: string, pick: (a: number, b: number) => number) => (port: Port) => {
    const own = Number(settingsOf(port)[column]);
    return workingIlmi(port) ? pick(own, Number(settingsOf(port.peer)[column] ?? own)) : own;
  };

  function enforce({ index: [ifIndex], written }: Edit): void {
    if (written.atmIntfConfigType === 'other')
      throw new Refusal('wrongValue', 'A port cannot be set to other', 'atmIntfConfigType');
    for (const column of DESCRIPTOR_COLUMNS) {
      if (written[column] && !descriptors.contract(Number(written[column])))
        throw new Refusal(
          'inconsistentValue',
          'There is no such active traffic descriptor',
          column,
        );
    }
    const { vpiBits = 0, vciBits = 0 } =
      ports.find((p) => p.ifIndex === ifIndex)?.load.limits ?? {};
    const widths = {
      atmInterfaceConfMaxSvpcVpi: vpiBits,
      atmInterfaceConfMaxSvccVpi: vpiBits,
      atmInterfaceConfMinSvccVci: vciBits,
    };
    for (const [column, bits] of Object.entries(widths)) {
      if (Number(written[column]) >= 2 ** bits)
        throw new Refusal('inconsistentValue', "That is outside the port's range", column);
    }
  }

  const table = chassis.view.add(TABLE, {
    omit: spec.edition === 'draft' ? LATER_COLUMNS : [],
    defaults: {
      atmIntfConfigSide: 'network',
      atmIntfIlmiAdminStatus: USUAL_ILMI,
      atmInterfaceConfMaxSvccVpi: 0,
      atmInterfaceConfMinSvccVci: FIRST_USER_VCI,
      ...Object.fromEntries(DESCRIPTOR_COLUMNS.map((column) => [column, 0])),
      atmIntfPvcFailuresTrapEnable: String(spec.pvcTraps ?? false),
      atmIntfLeafSetupFailures: 0,
      atmIntfLeafSetupRequests: 0,
    },
    live: portColumns(chassis, links.Vc.dialect, {
      ...failures,
      atmIntfActualType: actualType,
      atmIntfActualSide: actualSide,
      atmIntfIlmiOperStatus: (port) => workingIlmi(port).toString(16).padStart(2, '0'),
      atmIntfIlmiFsmState(port) {
        if (!enabledIlmi(port)) return 'stopped';
        if (!port.up) return 'linkFailing';
        return workingIlmi(port) ? 'verifying' : 'establishing';
      },
      atmInterfaceCurrentMaxSvpcVpi: agreed('atmInterfaceConfMaxSvpcVpi', Math.min),
      atmInterfaceCurrentMaxSvccVpi: agreed('atmInterfaceConfMaxSvccVpi', Math.min),
      atmInterfaceCurrentMinSvccVci: agreed('atmInterfaceConfMinSvccVci', Math.max),
    }),
    enforce,
    tally({ values }, sign) {
      for (const column of DESCRIPTOR_COLUMNS) descriptors.reference(Number(values[column]), sign);
    },
    settle: () => listeners.forEach((listener) => listener()),
  });
  for (const port of ports) {
    table.put(String(port.ifIndex), {
      atmInterfaceConfMaxSvpcVpi: 2 ** port.spec.vpiBits - 1,
      ...spec.ports?.[port.spec.ifIndex],
    });
  }

  return {
    registers: (port) => (workingIlmi(port) & ILMI.addressRegistration) !== 0,
    onEdit: (listener) => void listeners.push(listener),
  };
}
