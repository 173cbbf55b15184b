import type { Catalogue, Values } from '@atm-console/mib';
import type { SnmpError } from '@atm-console/snmp';
import { refusesSuspension } from './creation';

const NO_RIGHT = 'check the write community or the user’s rights';

/** The error statuses of RFC 3416, as they are met in practice. */
const MEANINGS: Partial<Record<string, string>> = {
  badValue: 'the value is not acceptable, or does not fit what the device holds',
  wrongValue: 'the device never takes this value',
  wrongType: 'the device expects another type of value',
  wrongLength: 'the device expects a value of another length',
  inconsistentValue: 'it does not fit what the device holds, or the port has no room for it',
  inconsistentName: 'this row cannot be made at present',
  noCreation: 'this row can never be made on the device',
  noSuchName: `the device lacks the object or does not let it be written; ${NO_RIGHT}`,
  notWritable: 'the device does not let it be written',
  readOnly: 'the device does not let it be written',
  noAccess: NO_RIGHT,
  authorizationError: NO_RIGHT,
  resourceUnavailable: 'the device has run out of bandwidth, connections or memory',
  genErr: 'the device failed without saying why',
  commitFailed: 'the device failed while applying it',
  undoFailed: 'the device failed while applying it, and may have applied a part',
};

/** RFC 2579 lets an agent that does not take createAndWait refuse notInService too. */
const NEVER_OUT_OF_SERVICE =
  'this agent cannot keep a row out of service, so the row can only be deleted and made again';

/** "atmVclRowStatus with inconsistentValue (it does not fit…)" */
export function describeRefusal(catalogue: Catalogue, error: SnmpError, sent: Values): string {
  const { refusal, message } = error;
  const columns = Object.keys(sent).join(', ');
  if (!refusal) return `${columns}: ${message.replace(/\.$/, '')}`;

  const blamed = refusal.oid && catalogue.resolve(refusal.oid)?.node.name;
  const meaning = refusesSuspension(error, sent) ? NEVER_OUT_OF_SERVICE : MEANINGS[refusal.status];
  return `${blamed || columns} with ${refusal.status}${meaning ? ` (${meaning})` : ''}`;
}

/** A refusal promises that nothing was applied, except from an agent that failed half-way. */
export function mayHaveApplied({ refusal }: SnmpError): boolean {
  return ['genErr', 'commitFailed', 'undoFailed'].includes(refusal?.status ?? '');
}
