import type { OfferSpec } from '../../spec/auto-config';
import type { Contracts } from '../switching/contract';
import type { Chassis } from '../../equipment/chassis';
import type { Port } from '../../equipment/port';
import type { IlmiPortSpec } from '../../spec/ilmi';

/** An offer with the rows that its service and profile have. A missing profile has index 0. */
export interface Offer extends OfferSpec {
  readonly serviceIndex: number;
  readonly profileIndex: number;
}

/** A permanent VPC, or with a VCI a VCC. Its directions are as its own device sees them. */
export interface Connection extends Contracts {
  readonly vpi: number;
  readonly vci: number | undefined;
  readonly up: boolean;
}

/** `anew` says that ILMI has just lost or found its neighbour, so all that it learnt is void. */
type Listener = (anew: boolean) => void;

const entities = new WeakMap<Port, Entity>();

export const entityAt = (port: Port): Entity | undefined => entities.get(port);

export const connectionKey = ({ vpi, vci }: { vpi: number; vci?: number | undefined }): string =>
  vci === undefined ? `${vpi}` : `${vpi}.${vci}`;

/** One port's Interface Management Entity, with what the one across the cable can read from it. */
export class Entity {
  readonly port: Port;
  /** The port's arc in the ILMI tables. */
  readonly index: number;
  readonly spec: IlmiPortSpec;
  readonly connections = new Map<string, Connection>();
  /** On the network side, what it hands out. */
  prefix: string | undefined;
  offers: readonly Offer[] = [];
  /** On the user side, what it asks to have registered. */
  addresses: readonly string[] = [];
  private readonly listeners: Listener[] = [];
  private session: Entity | boolean;

  constructor(chassis: Chassis, port: Port, index: number, spec: IlmiPortSpec) {
    this.port = port;
    this.index = index;
    this.spec = spec;
    this.session = this.neighbour ?? port.up;
    entities.set(port, this);
    chassis.onPortChange((changed) => changed === port && this.hear());
    chassis.onShutdown(() => entities.delete(port));
  }

  get isUser(): boolean {
    return this.spec.deviceType === 'user';
  }

  get neighbour(): Entity | undefined {
    const { up, peer, trunk } = this.port;
    return up && peer && trunk?.runsIlmi ? entities.get(peer) : undefined;
  }

  /** Runs the listener now, and after anything that may have changed at either end. */
  follow(listener: Listener): void {
    this.listeners.push(listener);
    listener(true);
  }

  announce(): void {
    this.hear();
    this.neighbour?.hear();
  }

  private hear(): void {
    const session = this.neighbour ?? this.port.up;
    const anew = session !== this.session;
    this.session = session;
    for (const listener of this.listeners) listener(anew);
  }
}
