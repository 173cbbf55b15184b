/**
 * ATM2-MIB, less the tables that follow from calls. The draft of December 1996 has the OIDs and
 * types of RFC 3606, and differs in this:
 *
 * - A port has no ILMI admin and oper status and no leaf counters, and a descriptor no AAL2.
 * - atmAal5VclStatTable is indexed by the VCL's own ifIndex, not by that of the AAL5 layer.
 * - atmVplLogicalPortIndex is never 0. For a VPL that is no logical port it means nothing.
 */
import { encodeIndex } from '@atm-console/mib';
import { byLevel, type Fabric } from '../switching/fabric';
import type { Chassis } from '../../equipment/chassis';
import { installAddresses } from './addresses';
import { installCrossConnectNames } from './cross-connect-names';
import { installSignallingDescriptors } from './descriptors';
import { installLogicalPorts } from './logical-ports';
import { installPortSettings } from './port-settings';
import { installPvcFailures } from './pvc-failures';
import { installSignallingSupport } from './signalling-support';

export function installAtm2Mib(chassis: Chassis, fabric: Fabric): void {
  const { spec } = chassis.hardware;
  if (!spec.atm2 || spec.kind !== 'atm-switch') return;

  const failures = installPvcFailures(chassis, fabric);
  const settings = installPortSettings(chassis, fabric, spec.atm2, failures);
  installSignallingSupport(chassis);
  installSignallingDescriptors(chassis, fabric.links.Vc, spec);
  installLogicalPorts(chassis, fabric.links.Vp, spec.atm2);
  byLevel((level) => installCrossConnectNames(chassis, level));
  const registerAddresses = installAddresses(chassis, spec, settings);

  for (const [name, rows] of Object.entries(spec.atm2.rows ?? {})) {
    const table = chassis.view.table(name);
    const status = table?.mib.rowStatus;
    if (!table || !status) throw new Error(`${spec.name} cannot be given rows of ${name}.`);
    for (const values of rows)
      table.put(encodeIndex(table.mib, values), { ...values, [status]: 'active' });
  }
  registerAddresses();
}
