import type { DeviceServices } from '../devices/management';
import type { AlarmRegistry } from '../monitoring/alarms';
import type { CounterRegistry } from '../monitoring/counters';
import type { TrapRegistry } from '../monitoring/traps';
import type { Dialect, NetworkContext } from '../network/inventory';
import type { Feature } from '../platform/feature';
import type { AddressRegistry } from '../tools/addresses';

export interface Registries {
  readonly alarms: AlarmRegistry;
  readonly traps: TrapRegistry;
  readonly counters: CounterRegistry;
  readonly addresses: AddressRegistry;
}

export interface Vendor extends Dialect {
  /** Registers its alarms, traps, counters and addresses, and gives the routes of its own pages. */
  feature?(context: NetworkContext, services: DeviceServices, registries: Registries): Feature;
}
