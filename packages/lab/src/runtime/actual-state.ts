/** What is really so in a lab, for tests to hold a manager's picture against. */
import type { Place } from '../mibs/switching/place';
import type { LabDevice } from './device';
import type { Port, Trunk } from '../equipment/port';
import type { Domain } from '../mibs/pnni/domain';
import type { Call } from '../mibs/soft-pvc/call';
import type { LinkSpec, PortRef, TrunkSpec } from '../spec';

export interface ActualTrunk extends TrunkSpec {
  readonly up: boolean;
  /** Whether both ports run PNNI. */
  readonly pnni: boolean;
  /** Whether either end's neighbour columns name the other while it is up. */
  readonly ilmi: boolean;
}

export interface ActualHop {
  readonly device: string;
  readonly in: LinkSpec;
  readonly out: LinkSpec;
}

export interface ActualCall {
  readonly kind: 'soft-pvc' | 'svc';
  readonly calling: string;
  readonly called: string;
  /** From the source. */
  readonly hops: readonly ActualHop[];
}

const refOf = ({ owner, ifIndex }: Port): PortRef => ({ device: owner.device, ifIndex });

const linkOf = ({ port: { ifIndex }, vpi, vci }: Place): LinkSpec =>
  vci === undefined ? { ifIndex, vpi } : { ifIndex, vpi, vci };

export function actualTrunk(
  trunk: Trunk,
  pnni: Domain,
  device: (name: string) => LabDevice,
): ActualTrunk {
  const [a, b] = trunk.ends;
  // The neighbour columns are ATM-MIB's, so only a device with an edition of it has them.
  const hasColumns = ({ owner }: Port) => 'edition' in device(owner.device).spec;
  const ilmi = trunk.runsIlmi && trunk.ends.some(hasColumns);
  return { a: refOf(a), b: refOf(b), up: a.up, pnni: pnni.runsOn(a), ilmi };
}

export function actualCall({ setup: { kind, calling, called }, hops }: Call): ActualCall {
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
