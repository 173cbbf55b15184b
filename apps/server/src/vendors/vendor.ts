import type { AddressRegistry } from '../addresses';
import type { AlarmRegistry } from '../alarms';
import type { CounterRegistry } from '../counters';
import type { Feature } from '../feature';
import type { Dialect } from '../inventory/dialect';
import type { NetworkContext } from '../inventory/dialects';
import type { Services } from '../services';
import type { TrapRegistry } from '../traps';

export interface Registries {
  readonly alarms: AlarmRegistry;
  readonly traps: TrapRegistry;
  readonly counters: CounterRegistry;
  readonly addresses: AddressRegistry;
}

export interface Vendor extends Dialect {
  /** Registers its alarms, traps, counters and addresses, and gives the routes of its own pages. */
  feature?(context: NetworkContext, services: Services, registries: Registries): Feature;
}
