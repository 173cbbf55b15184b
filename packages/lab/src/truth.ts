/** What is really so in a lab, for tests to hold a manager's picture against. */
import type { Place } from './atm/links';
import type { LabDevice } from './device';
import type { Port, Trunk } from './equipment/port';
import type { Domain } from './pnni/domain';
import type { Call } from './soft-pvc/call';
import type { LinkSpec, PortRef, TrunkSpec } from './spec';

export interface Wire extends TrunkSpec {
  readonly up: boolean;
  /** Whether both ports run PNNI. */
  readonly pnni: boolean;
  /** Whether either end's neighbour columns name the other while it is up. */
  readonly ilmi: boolean;
}

export interface TrueHop {
  readonly device: string;
  readonly in: LinkSpec;
  readonly out: LinkSpec;
}

export interface TrueCall {
  readonly kind: 'soft-pvc' | 'svc';
  readonly calling: string;
  readonly called: string;
  /** From the source. */
  readonly hops: readonly TrueHop[];
}

const refOf = ({ owner, ifIndex }: Port): PortRef => ({ device: owner.device, ifIndex });

const linkOf = ({ port: { ifIndex }, vpi, vci }: Place): LinkSpec =>
  vci === undefined ? { ifIndex, vpi } : { ifIndex, vpi, vci };

export function wireOf(trunk: Trunk, pnni: Domain, device: (name: string) => LabDevice): Wire {
  const [a, b] = trunk.ends;
  // The neighbour columns are ATM-MIB's, so only a device with an edition of it has them.
  const hasColumns = ({ owner }: Port) => 'edition' in device(owner.device).spec;
  const ilmi = trunk.runsIlmi && trunk.ends.some(hasColumns);
  return { a: refOf(a), b: refOf(b), up: a.up, pnni: pnni.runsOn(a), ilmi };
}

export function trueCall({ setup: { kind, calling, called }, hops }: Call): TrueCall {
  return {
    kind,
    calling,
    called,
    hops: hops.map((hop) => ({
      device: hop.in.port.owner.device,
      in: linkOf(hop.in),
      out: linkOf(hop.out),
    })),
  };
}
