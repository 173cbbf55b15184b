import type { ByLevel, Fabric } from '../mibs/switching/fabric';
import { Chassis, type Hardware } from '../equipment/chassis';
import { installEntities } from '../equipment/entities';
import { installInterfaces } from '../equipment/interfaces';
import { installSystem } from '../equipment/system';
import { installIdslMib } from '../mibs/idsl/idsl-mib';
import type { Loop } from '../mibs/idsl/loop';
import type { Signalling } from '../mibs/soft-pvc/signalling';
import { installSoftPvcMib } from '../mibs/soft-pvc/soft-pvc-mib';
import type { SoftPvcs } from '../mibs/soft-pvc/soft-pvcs';
import type { DeviceSpec, EndSystemSpec } from '../spec';
import { installAtmMib } from '../mibs/atm/atm-mib';
import { installXylanMib } from '../mibs/xylan/xylan-mib';
import { installPnniMib } from '../mibs/pnni/pnni-mib';
import { installAtm2Mib } from '../mibs/atm2/atm2-mib';
import { installIispMib } from '../mibs/iisp/iisp-mib';
import { installIlmiMib } from '../mibs/ilmi/ilmi-mib';
import { installAutoConfigMib } from '../mibs/auto-config/auto-config-mib';
import { installLaneMib } from '../mibs/lane/lane-mib';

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
