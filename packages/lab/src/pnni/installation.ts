import type { Values } from '@atm-console/mib';
import { Refusal } from '../agent/refusal';
import type { Lifecycle } from '../agent/table';
import type { MibView } from '../agent/view';
import type { Descriptors } from '../atm/descriptors';
import type { Chassis } from '../equipment/chassis';
import type { AtmSwitchSpec } from '../spec';
import type { Domain } from './domain';
import type { PnniFaults, PnniSpec } from './spec';

/** What the PNNI tables of one switch share. */
export interface Installation {
  readonly chassis: Chassis;
  readonly spec: AtmSwitchSpec;
  readonly pnni: PnniSpec;
  readonly domain: Domain;
  readonly descriptors: Descriptors;
  /** For the tables past links and neighbours. An agent with no map keeps them to itself. */
  readonly fullView: MibView;
  readonly lifecycle: (column: string) => Lifecycle;
  readonly faults: () => PnniFaults;
  /** To be called after any edit. */
  readonly changed: () => void;
}

/** Throws `Refusal` if the column is being set to a traffic descriptor that does not exist. */
export function checkDescriptor({ descriptors }: Installation, written: Values, column: string) {
  if (!written[column] || descriptors.contract(Number(written[column]))) return;
  throw new Refusal('inconsistentValue', 'There is no such active traffic descriptor', column);
}
