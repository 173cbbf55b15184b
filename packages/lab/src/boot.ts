import type { ByLevel, Fabric } from './atm/fabric';
import { Chassis, type Hardware } from './equipment/chassis';
import { installEntities } from './equipment/entities';
import { installInterfaces } from './equipment/interfaces';
import { installSystem } from './equipment/system';
import { installIdslMib } from './idsl/idsl-mib';
import type { Loop } from './idsl/loop';
import type { Signalling } from './soft-pvc/signalling';
import { installSoftPvcMib } from './soft-pvc/soft-pvc-mib';
import type { SoftPvcs } from './soft-pvc/soft-pvcs';
import type { DeviceSpec, EndSystemSpec } from './spec';
import { installAtmMib } from './standard/atm-mib';
import { installXylanMib } from './xylan/xylan-mib';
import { installPnniMib } from './pnni/pnni-mib';
import { installAtm2Mib } from './atm2/atm2-mib';
import { installIispMib } from './iisp/iisp-mib';
import { installIlmiMib } from './ilmi/ilmi-mib';
import { installAutoConfigMib } from './auto-config/auto-config-mib';
import { installLaneMib } from './lane/lane-mib';

/** What a running device holds in memory. */
export interface Software {
  readonly chassis: Chassis;
  /** An end system has none. */
  readonly fabric?: Fabric;
  readonly softPvcs?: ByLevel<SoftPvcs>;
}

export type SwitchSoftware = Software & { readonly fabric: Fabric };

/** Each serves its tables if the device's spec asks for them. */
const OPTIONAL_MODULES = [
  installAtm2Mib,
  installIispMib,
  installIlmiMib,
  installAutoConfigMib,
  installLaneMib,
];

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
  installEntities(chassis);
  if (spec.kind === 'end-system') {
    installIlmiMib(chassis);
    installAutoConfigMib(chassis);
    return { chassis };
  }
  const software = bootSwitching(chassis, spec, signalling, loops, historySince);
  for (const install of OPTIONAL_MODULES) install(software.chassis, software.fabric);
  return software;
}

function bootSwitching(
  chassis: Chassis,
  spec: Exclude<DeviceSpec, EndSystemSpec>,
  signalling: Signalling,
  loops: readonly Loop[],
  historySince?: number,
): SwitchSoftware {
  installInterfaces(chassis, { aal5: spec.kind === 'atm-switch' });
  if (spec.kind === 'xylan-switch') return { chassis, fabric: installXylanMib(chassis) };
  const fabric = installAtmMib(chassis, spec);
  if (spec.kind === 'atm-switch') {
    const softPvcs = installSoftPvcMib(chassis, spec, fabric, signalling);
    installPnniMib(chassis, spec, fabric, signalling.pnni);
    return { chassis, fabric, softPvcs };
  }
  installIdslMib(chassis, spec, loops, historySince ?? chassis.now());
  return { chassis, fabric };
}
