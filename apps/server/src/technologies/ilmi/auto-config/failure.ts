/** The last failure of auto-configuration, with the row that it points at. */
import type { AutoConfigFailure } from '@atm-console/contract';
import type { Value } from '@atm-console/mib';
import { catalogue } from '@atm-console/mib/builtin';
import { fromJson, hasWords, type Db } from '../../../platform/store';

interface Reason {
  readonly reason: string;
  readonly advice: string | null;
  /** For the other reasons, the MIB says to ignore the pointer. */
  readonly points?: true;
}

const REASONS: Partial<Record<Value, Reason>> = {
  unsupportedClientProtocol: {
    reason: 'The client protocol is not supported',
    advice: 'Offer the service with an encapsulation that the equipment has.',
    points: true,
  },
  unsupportedServiceCategory: {
    reason: 'The service category is not supported',
    advice: 'Offer the service in a category that the equipment can shape.',
    points: true,
  },
  unsupportedAAL: {
    reason: 'The AAL or its profile is not supported',
    advice: 'Change the profile on the network side, or withdraw the connections that use it.',
    points: true,
  },
  invalidVPIVCIValue: {
    reason: 'The VPI/VCI cannot be used',
    advice: 'Move the connection within the VPI and VCI bits of the equipment’s port.',
    points: true,
  },
  tooManyPVCs: {
    reason: 'There are too many PVCs',
    advice: 'Offer fewer connections on this port.',
  },
  incompleteConfigurationInformation: {
    reason: 'The offer is incomplete',
    advice: 'Look for a connection whose service type or AAL profile is missing.',
  },
  inconsistentConfigurationInformation: {
    reason: 'The offer contradicts itself',
    advice: 'Compare each service’s category with the traffic descriptor of its connection.',
  },
};

export interface PointedRow {
  readonly table: string;
  readonly instance: string;
  /** The pointer with a name in place of its numbers. */
  readonly text: string;
}

export const reasonOf = (value: Value): Reason =>
  REASONS[value] ?? { reason: `Reason ${value}`, advice: null, points: true };

/** A RowPointer names a column of the row. Some agents name the entry instead. */
export function pointedRow(oid: string): PointedRow | undefined {
  const { node, suffix } = catalogue.resolve(oid) ?? {};
  if (!node || !suffix) return undefined;
  const table =
    catalogue.tableOf(node.name) ?? catalogue.findTable(node.name.replace(/Entry$/, 'Table'));
  return table && { table: table.name, instance: suffix, text: `${node.name}.${suffix}` };
}

/** The device keeps no time of its failure, but its trap may be in the log. */
export async function reportedAt(
  db: Db,
  deviceId: string,
  reason: Value,
): Promise<AutoConfigFailure['reportedAt']> {
  const trap = await db
    .selectFrom('traps')
    .select(['received_at', 'data'])
    .where('device_id', '=', deviceId)
    .where(hasWords('atmfAtmServiceConfFail', 'search'))
    .orderBy('id', 'desc')
    .limit(1)
    .executeTakeFirst();
  const isOfThis = trap && fromJson(trap.data).objects.some(({ value }) => value === reason);
  return isOfThis ? trap.received_at : null;
}
