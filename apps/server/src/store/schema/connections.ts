import type { Descriptor, Level, ServiceCategory, Traffic } from '@atm-console/atm';
import type {
  Connection,
  ConnectionKind,
  ConnectionState,
  Drift,
  End,
  FarEnd,
} from '@atm-console/contract';
import type { Circuit, Intent } from '../../connections/circuit';
import type { Place } from '../../inventory/place';
import type { Json } from '../json';
import type { View } from './view';

export type LeafView = Omit<FarEnd, 'deviceId' | 'deviceName'>;

/** What one device can tell of a connection. Devices' names and far ports are added on reading. */
export interface ConnectionView extends Pick<
  Connection,
  'kind' | 'multipoint' | 'state' | 'traffic' | 'reverseTraffic' | 'retry' | 'aal'
> {
  readonly from: Omit<End, 'deviceId' | 'deviceName'>;
  readonly leaves: readonly LeafView[];
}

/** The columns that follow from the polled rows. */
export interface ObservedColumns {
  /** The circuit as the device has it, if it does. */
  found: Json<Circuit> | null;
  data: Json<ConnectionView>;
  kind: ConnectionKind;
  level: Level;
  state: ConnectionState;
  drift: Connection['drift'];
  category: ServiceCategory | null;
  pcr: number | null;
  sort_key: string;
  search: string;
}

export interface ConnectionRow extends ObservedColumns {
  id: string;
  /** The device that holds it. For a soft PVC, the calling one. */
  device_id: string;
  origin: Connection['origin'];
  name: string;
  customer: string;
  notes: string;
  label_search: string;
  created_at: string;
  /** Null for one that was only discovered: it comes and goes with its rows, and never drifts. */
  intent: Json<Intent> | null;
}

/**
 * Which connection has each link, by the link's instance. It includes the far links of soft PVCs,
 * and the links that a missing connection will need again.
 */
interface ConnectionLinkRow extends View<{ connectionId: string }> {
  connection_id: string;
  port_key: string;
  vpi: number;
  vci: number | null;
}

export interface SoftPvcTarget {
  readonly connectionId: string;
  readonly address: string;
  readonly vpi: number;
  readonly vci?: number;
  readonly connected: boolean;
}

export type DriftSubject =
  { readonly connectionId: string } | { readonly link: Place } | { readonly descriptor: number };

interface DriftRow extends View<
  Pick<Drift, 'kind' | 'title' | 'differences' | 'repairable'> & { subject: DriftSubject }
> {
  id: string;
  kind: Drift['kind'];
  /** Worst first. */
  rank: number;
  repairable: 0 | 1;
  connection_id: string | null;
  search: string;
}

export type ConnectionTables = {
  connections: ConnectionRow;
  connection_links: ConnectionLinkRow;
  soft_pvc_targets: View<SoftPvcTarget> & { address: string; connection_id: string };
  /** The descriptors that the console made, by index. No other is ever removed. */
  own_descriptors: View<Descriptor>;
  drift: DriftRow;
  traffic_templates: {
    id: string;
    name: string;
    description: string;
    traffic: Json<Traffic>;
    reverse_traffic: Json<Traffic> | null;
    search: string;
  };
};
