/** ATM-FORUM-AUTO-CONFIG. An end system also serves the copy of the offers that it last read. */
import { isDeepStrictEqual } from 'node:util';
import type { Chassis } from '../../equipment/chassis';
import { connectionKey, type Entity, entityAt } from '../ilmi/entity';
import { type Failure, firstFailure } from './failure';
import { numbered, OfferTables } from './offers';
import type { Offer } from '../ilmi/entity';
import type { Capabilities } from '../../spec/auto-config';

export function installAutoConfigMib(chassis: Chassis): void {
  const { spec, ports } = chassis.hardware;
  if (!spec.autoConfig) return;
  const tables = new OfferTables(chassis.view);
  const entities = ports.flatMap((port) => entityAt(port) ?? []);
  if ('abilities' in spec.autoConfig) {
    return takeOffers(chassis, tables, entities, spec.autoConfig.abilities);
  }
  const offers = numbered(spec.autoConfig.offers);
  for (const entity of entities) {
    const own = offers.filter(({ ifIndex }) => ifIndex === entity.port.spec.ifIndex);
    makeOffers(tables, entity, own);
  }
}

function makeOffers(tables: OfferTables, entity: Entity, offers: readonly Offer[]): void {
  entity.follow(() => {
    const standing = offers.filter((offer) => entity.connections.has(connectionKey(offer)));
    if (isDeepStrictEqual(standing, entity.offers)) return;
    entity.offers = standing;
    tables.show(entity.index, standing);
    entity.announce();
  });
}

function takeOffers(
  { view, hardware }: Chassis,
  tables: OfferTables,
  entities: readonly Entity[],
  abilities: Capabilities,
): void {
  const lastFailure = view.add('atmfAutoConfigGroup');
  const report = ({ reason, pointer }: Failure) => {
    lastFailure.put('0', {
      atmfAtmServiceConfFailReason: reason,
      atmfAtmServiceConfFailOID: pointer,
    });
    hardware.notify({
      name: 'atmfAtmServiceConfFail',
      objects: [
        ['atmfAtmServiceConfFailReason', '0', reason],
        ['atmfAtmServiceConfFailOID', '0', pointer],
      ],
    });
  };

  for (const entity of entities) {
    let reported: Failure | undefined;
    entity.follow(() => {
      if (entity.neighbour) tables.show(entity.index, entity.neighbour.offers);
      const failure = firstFailure(entity, abilities);
      if (failure && !isDeepStrictEqual(failure, reported)) report(failure);
      reported = failure;
    });
  }
}
