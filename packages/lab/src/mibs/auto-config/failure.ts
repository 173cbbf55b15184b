/** Why an end system turns an offer down, and the row that atmfAtmServiceConfFailOID then names. */
import type { TableName, ValuesOf } from '@atm-console/mib';
import { catalogue } from '@atm-console/mib/builtin';
import { inRange } from '../../equipment/port-load';
import { connectionKey, type Entity } from '../ilmi/entity';
import { instanceOf, PROFILE_TABLES } from './offers';
import type { Offer } from '../ilmi/entity';
import type { Capabilities } from '../../spec/auto-config';

export interface Failure {
  readonly reason: NonNullable<ValuesOf<'atmfAutoConfigGroup'>['atmfAtmServiceConfFailReason']>;
  readonly pointer: string;
}

const NO_ROW = '0.0';

/** RFC 2579: a RowPointer is the instance of the row's first accessible column. */
const pointerTo = (table: TableName, instance: string | number) =>
  `${catalogue.table(table).columns[0]?.oid}.${instance}`;

const lacks = <T>(able: readonly T[] | undefined, wanted: T) => able && !able.includes(wanted);

export function firstFailure(user: Entity, abilities: Capabilities): Failure | undefined {
  const offers = user.neighbour?.offers ?? [];
  if (offers.length > (abilities.maxPvcs ?? Infinity))
    return { reason: 'tooManyPVCs', pointer: NO_ROW };
  return offers.map((offer) => failureOf(offer, user, abilities)).find(Boolean);
}

function failureOf(offer: Offer, user: Entity, abilities: Capabilities): Failure | undefined {
  const { service, aal, vpi, vci } = offer;
  const serviceRow = pointerTo('atmfAtmServiceTypeTable', offer.serviceIndex);
  if (!inRange(user.port.spec, vpi, vci)) {
    const pointer = pointerTo('atmfAtmServiceConnInfoTable', instanceOf(user.index, offer));
    return { reason: 'invalidVPIVCIValue', pointer };
  }
  if (lacks(abilities.clients, service.client))
    return { reason: 'unsupportedClientProtocol', pointer: serviceRow };
  if (lacks(abilities.categories, service.category))
    return { reason: 'unsupportedServiceCategory', pointer: serviceRow };
  if (aal && !offer.profile)
    return { reason: 'incompleteConfigurationInformation', pointer: NO_ROW };
  if (aal && lacks(abilities.aals, aal)) {
    const pointer = pointerTo(PROFILE_TABLES[aal][0], offer.profileIndex);
    return { reason: 'unsupportedAAL', pointer };
  }
  const carried = user.neighbour?.connections.get(connectionKey(offer))?.transmit.category;
  if (carried !== service.category)
    return { reason: 'inconsistentConfigurationInformation', pointer: NO_ROW };
  return undefined;
}
