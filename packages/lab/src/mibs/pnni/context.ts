import type { Values } from '@atm-console/mib';
import { Refusal } from '../../snmp/agent/refusal';
import type { Lifecycle } from '../../snmp/agent/table';
import type { MibView } from '../../snmp/agent/view';
import type { Descriptors } from '../switching/descriptors';
import type { Chassis } from '../../equipment/chassis';
import type { AtmSwitchSpec } from '../../spec';
import type { Domain } from './domain';
import type { PnniFaults, PnniSpec } from '../../spec/pnni';

/** What the PNNI tables of one switch share. */
export interface PnniContext {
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
export function checkDescriptor({ descriptors }: PnniContext, written: Values, column: string) {
  if (!written[column] || descriptors.contract(Number(written[column]))) return;
  throw new Refusal('inconsistentValue', 'There is no such active traffic descriptor', column);
}
