import type { Level, ServiceCategory } from '@atm-console/atm';
import type {
  CrossConnect,
  Link,
  OperStatus,
  Port,
  TrafficDescriptor,
} from '@atm-console/contract';
import type { Listed, View } from '../../platform/store';

interface WithTraffic {
  category: ServiceCategory | null;
  pcr: number | null;
}

interface PortRow extends View<Port>, Listed {
  if_index: number | null;
  name: string;
  oper_status: OperStatus;
  speed: number | null;
  /** Null for a port that cannot carry links. */
  links: number | null;
}

interface PortAddressRow extends View<{ portKey: string; portName: string; ifIndex?: number }> {
  address: string;
  port_key: string;
}

interface LinkRow extends View<Omit<Link, 'connection'>>, Listed, WithTraffic {
  level: Level;
  port_key: string;
  vpi: number;
  vci: number | null;
  oper_status: OperStatus;
  use: Link['use'];
  last_change: string | null;
}

interface CrossConnectRow extends View<Omit<CrossConnect, 'connection'>>, Listed, WithTraffic {
  level: Level;
  low_link: string;
  high_sort_key: string;
  oper_status: OperStatus;
}

interface DescriptorRow extends View<Omit<TrafficDescriptor, 'madeHere'>>, Listed, WithTraffic {
  links: number;
}

declare module '../../platform/store/schema' {
  interface Database {
    ports: PortRow;
    port_addresses: PortAddressRow;
    links: LinkRow;
    cross_connects: CrossConnectRow;
    descriptors: DescriptorRow;
  }
}
