import type { Fabric } from '../atm/fabric';
import type { Chassis } from '../equipment/chassis';

export function installPnniMib(_chassis: Chassis, _fabric: Fabric): void {}
