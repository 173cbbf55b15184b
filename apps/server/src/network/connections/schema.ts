import type { Descriptor, Level, ServiceCategory, Traffic } from '@atm-console/atm';
import type {
  Connection,
  ConnectionHop,
  ConnectionKind,
  ConnectionState,
  Drift,
  End,
  FarEnd,
} from '@atm-console/contract';
import type { Json, View } from '../../platform/store';
import type { Circuit, Place } from '../inventory';
import type { Intent } from './circuit';

export type EndView = Omit<End, 'deviceId' | 'deviceName'>;
export type LeafView = Omit<FarEnd, 'deviceId' | 'deviceName'>;

export interface HopView extends Pick<ConnectionHop, 'deviceId' | 'state' | 'drift'> {
  readonly circuitId: string;
  /** The circuit's own `from` is where the PVC's forward cells leave it. */
  readonly turned: boolean;
  readonly entry: EndView | null;
  readonly exit: EndView | null;
}

/** A hop's place in a PVC that was provisioned, which holds whatever becomes of the trunks. */
export interface Pins {
  readonly previous?: string;
  readonly next?: string;
  readonly turned: boolean;
}

/** What its devices can tell of a connection. Devices' names and far ports are added on reading. */
export interface ConnectionView extends Pick<
  Connection,
  'kind' | 'multipoint' | 'state' | 'traffic' | 'reverseTraffic' | 'retry' | 'aal'
> {
  readonly from: EndView;
  readonly leaves: readonly LeafView[];
  /** Only a PVC has them. */
  readonly hops?: readonly HopView[];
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
  /** The device that holds it. For a soft PVC the calling one, and for a PVC the first. */
  device_id: string;
  origin: Connection['origin'];
  name: string;
  customer: string;
  notes: string;
  label_search: string;
  created_at: string;
  /** Null for one that was only discovered, and is whole: its record is `found`. */
  intent: Json<Intent> | null;
}

/**
 * Why a device lacks some or all of a circuit. It is "lost" if it went with a restart, its port or
 * many others, "removed" if it went by itself, and "unexplained" until a poll tells which.
 */
export type Absence = 'lost' | 'removed' | 'unexplained';

/** A circuit on one device, or a PVC, whose row is derived from those of its hops. */
export interface CircuitRow extends ConnectionRow {
  /** The PVC that it is a hop of. It keeps its own labels, for when they part again. */
  part_of: string | null;
  pins: Json<Pins> | null;
  /** Of a PVC, so that a hop that went with its device is missed. */
  hop_count: number | null;
  absence: Absence | null;
}

export interface TrunkPeer {
  readonly trunkId: string;
  readonly deviceId: string;
  readonly portKey: string;
}

/**
 * Which connection has each link, by the link's instance. It includes the far links of soft PVCs,
 * and the links that a missing connection will need again.
 */
interface ConnectionLinkRow extends View<{ circuitId: string }> {
  circuit_id: string;
  /** The circuit's own id, or its PVC's. */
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
  | { readonly circuitId: string }
  | { readonly link: Place }
  | { readonly descriptor: number }
  | { readonly portRecord: string };

/** A soft PVC address, or a link that nothing uses. */
export type PortRecord = (
  { readonly portName: string; readonly address: string } | { readonly link: Intent }
) & { readonly lost?: true };

interface DriftRow extends View<
  Pick<Drift, 'kind' | 'title' | 'differences'> & {
    subject: DriftSubject;
    obstacle?: string | null;
    lost?: boolean;
  }
> {
  id: string;
  kind: Drift['kind'];
  /** Worst first, and of one kind in the order of restoring. */
  rank: number;
  repairable: 0 | 1;
  lost: 0 | 1;
  circuit_id: string | null;
  search: string;
}

declare module '../../platform/store/schema' {
  interface Database {
    /** Written only through `connections/table.ts`. */
    circuits: CircuitRow;
    /** Random, and new whenever one of the device's circuits is written. */
    circuit_revisions: { device_id: string; revision: string };
    /** A view, only to be read, of the circuits that are no hop of another. */
    connections: ConnectionRow;
    /** The far end of each managed port's trunk, by port, as the PVCs were last put together. */
    trunk_ports: View<TrunkPeer>;
    connection_links: ConnectionLinkRow;
    soft_pvc_targets: View<SoftPvcTarget> & { address: string; connection_id: string };
    /** The descriptors that the console made, by index. No other is ever removed. */
    own_descriptors: View<Descriptor>;
    port_records: View<PortRecord> & { lost: 0 | 1 };
    drift: DriftRow;
    traffic_templates: {
      id: string;
      name: string;
      description: string;
      traffic: Json<Traffic>;
      reverse_traffic: Json<Traffic> | null;
      search: string;
    };
  }
}
