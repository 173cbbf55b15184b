import type { Fabric } from '../atm/fabric';
import type { Chassis } from '../equipment/chassis';

export function installLaneMib(_chassis: Chassis, _fabric: Fabric): void {}
