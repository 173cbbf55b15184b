import type { Fabric } from '../atm/fabric';
import type { Chassis } from '../equipment/chassis';

export function installAtm2Mib(_chassis: Chassis, _fabric: Fabric): void {}
