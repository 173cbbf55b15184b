import type { RowCreation } from '../snmp/agent/row-status';
import type { Category } from './traffic';

/** Makes an `atmSwitch` run PNNI. Its peer group is the first `level` bits of its prefix. */
export interface PnniSpec {
  /** By default 72, which switches with the default prefix share. */
  readonly level?: number;
  /** The logical group nodes that it runs if it is elected, lowest first. */
  readonly parents?: readonly ParentSpec[];
  /** By ifIndex. */
  readonly ports?: Readonly<Record<number, PnniPortSpec>>;
  /** False for an agent that has only the node, interface, link and neighbour tables. */
  readonly map?: boolean;
  readonly domain?: string;
  readonly restrictedTransit?: boolean;
  /** By default the switch's own. */
  readonly rowCreation?: RowCreation;
  readonly routes?: readonly StaticRouteSpec[];
  readonly transitNetworks?: readonly TransitNetworkSpec[];
}

export interface ParentSpec {
  readonly level: number;
  /** Its bid to lead the group below this level, from 1 to 205. */
  readonly priority: number;
  /** Whether the logical group node uses the complex representation. */
  readonly complex?: boolean;
}

export interface PnniPortSpec {
  /** False for a port that runs no PNNI. Calls still cross its trunk, as over IISP. */
  readonly enabled?: boolean;
  /** Of leaving by this port. By default 5040. */
  readonly weight?: number | Readonly<Partial<Record<Category, number>>>;
  readonly aggregationToken?: number;
  readonly vpCapable?: boolean;
}

/** An exterior prefix, in hex, that lies beyond a port. */
export interface StaticRouteSpec {
  readonly prefix: string;
  /** By default all of the prefix. */
  readonly bits?: number;
  readonly ifIndex: number;
}

/** Another carrier, by its identification code, that lies beyond a port. */
export interface TransitNetworkSpec {
  readonly id: string;
  readonly ifIndex: number;
}

/** What is wrong with a switch's PNNI. Ports go by the ifIndex in their spec. */
export interface PnniFaults {
  /** Hellos that arrive here are lost: this end stays in attempt, and the far end one-way. */
  readonly deafPorts?: readonly number[];
  /** The database exchange with the peer beyond each of these never ends. */
  readonly unsyncedPorts?: readonly number[];
  readonly overloaded?: boolean;
  /** Its database keeps what it holds now. Its own links and neighbours stay true. */
  readonly staleMap?: boolean;
  /** Its lowest node goes by this ID, in hex, in place of its own. */
  readonly nodeId?: string;
}
