import type { ByLevel, Fabric } from './atm/fabric';
import { Chassis, type Hardware } from './equipment/chassis';
import { installInterfaces } from './equipment/interfaces';
import { installSystem } from './equipment/system';
import { installIdslMib } from './idsl/idsl-mib';
import type { Loop } from './idsl/loop';
import type { Signalling } from './soft-pvc/signalling';
import { installSoftPvcMib } from './soft-pvc/soft-pvc-mib';
import type { SoftPvcs } from './soft-pvc/soft-pvcs';
import { installAtmMib } from './standard/atm-mib';
import { installXylanMib } from './xylan/xylan-mib';

/** What a running device holds in memory. */
export interface Software {
  readonly chassis: Chassis;
  readonly fabric: Fabric;
  readonly softPvcs?: ByLevel<SoftPvcs>;
}

/** Starts a device with its factory configuration. `historySince` backdates a shelf's counts. */
export function boot(
  hardware: Hardware,
  signalling: Signalling,
  loops: readonly Loop[],
  historySince?: number,
): Software {
  const { spec } = hardware;
  const chassis = new Chassis(hardware);
  installSystem(chassis);
  installInterfaces(chassis, { aal5: spec.kind === 'atm-switch' });
  if (spec.kind === 'xylan-switch') return { chassis, fabric: installXylanMib(chassis) };
  const fabric = installAtmMib(chassis, spec);
  if (spec.kind === 'atm-switch') {
    return { chassis, fabric, softPvcs: installSoftPvcMib(chassis, spec, fabric, signalling) };
  }
  installIdslMib(chassis, spec, loops, historySince ?? chassis.now());
  return { chassis, fabric };
}
