import type { Values } from '@atm-console/mib';
import type { SnmpClient, SnmpError } from '@atm-console/snmp';
import type { Step } from './step';

/** The two ways of RFC 2579 to make a row. An agent may take only one of them. */
export type Creation = 'createAndGo' | 'createAndWait';

/** What has been learnt of how one agent makes rows. */
export interface Creations {
  /** The way that last worked in this table, or else in any. */
  preferred(table: string): Creation;
  worked(table: string, creation: Creation): void;
  /** The other way, if the refusal may have been of this one rather than of the row. */
  alternative(table: string, refused: Creation, error: SnmpError): Creation | undefined;
  /** It has refused notInService, as RFC 2579 lets an agent without createAndWait do. */
  cannotSuspend: boolean;
}

/** What careless agents answer to the way that they do not take. Mostly these are about the row. */
const AMBIGUOUS_STATUSES = ['inconsistentValue', 'inconsistentName', 'noCreation', 'noSuchName'];

const byClient = new WeakMap<SnmpClient, Creations>();

/** It is kept as long as the client is. */
export function creationsOf(client: SnmpClient): Creations {
  const creations = byClient.get(client) ?? unlearnt();
  byClient.set(client, creations);
  return creations;
}

function unlearnt(): Creations {
  const proven = new Map<string, Creation>();
  let latest: Creation = 'createAndGo';

  return {
    cannotSuspend: false,
    preferred: (table) => proven.get(table) ?? latest,
    worked(table, creation) {
      proven.set(table, creation);
      latest = creation;
    },
    alternative(table, refused, error) {
      const isInDoubt =
        !proven.has(table) && AMBIGUOUS_STATUSES.includes(error.refusal?.status ?? '');
      if (!isInDoubt && !isUnsupportedValue(error)) return undefined;
      return refused === 'createAndGo' ? 'createAndWait' : 'createAndGo';
    },
  };
}

/** RFC 2579's answer to a row status that the agent does not take, and its SNMPv1 form. */
export function isUnsupportedValue({ refusal }: SnmpError): boolean {
  return refusal?.status === 'wrongValue' || refusal?.status === 'badValue';
}

/** A row that is to be out of service from the start can only be made by createAndWait. */
export function refusesSuspension(
  error: SnmpError,
  sent: Values,
  goal: Values | null = null,
): boolean {
  const has = (values: Values | null, status: string) =>
    Object.values(values ?? {}).includes(status);
  const suspends =
    has(sent, 'notInService') || (has(sent, 'createAndWait') && has(goal, 'notInService'));
  return isUnsupportedValue(error) && suspends;
}

/** The step as this agent is known to need it. */
export function adapted(step: Step, { cannotSuspend }: Creations): Step {
  const { withoutSuspension, ...usual } = step;
  return cannotSuspend && withoutSuspension ? { ...usual, ...withoutSuspension } : step;
}
