/** ATM-FORUM-ADDR-REG: the network side hands out a prefix, and the user side answers with addresses. */
import { encodeIndex, type Values } from '@atm-console/mib';
import { Refusal } from '../../snmp/agent/refusal';
import type { Edit, Lifecycle, Table } from '../../snmp/agent/table';
import type { Chassis } from '../../equipment/chassis';
import { addTable } from './editions';
import type { Entity } from './entity';
import { macOf } from './ports';

const NSAP_PREFIX_DIGITS = 26;
/** UNI Signalling 4.0 gives group addresses the AFIs from A0 up. */
const FIRST_GROUP_AFI = 'a0';

/** A native E.164 prefix is a whole address already. */
const addressFrom = (prefix: string, esi: string) =>
  prefix.length === NSAP_PREFIX_DIGITS ? `${prefix}${esi}00` : prefix;

const isGroup = (address: string) => address >= FIRST_GROUP_AFI;
const usualScope = (address: string) => (isGroup(address) ? 'localNetwork' : 'global');

function validity(column: string, { hardware }: Chassis): Lifecycle {
  return {
    column,
    next(current, requested = current) {
      if (requested === undefined) throw new Refusal('inconsistentName', 'The row is not valid');
      const stays = requested === 'valid' || (current && hardware.spec.ilmi?.keepsInvalidRows);
      return stays ? String(requested) : undefined;
    },
  };
}

function entityOf(entities: readonly Entity[], { index: [arc] }: Edit): Entity {
  const entity = entities.find(({ index }) => index === arc);
  if (!entity) throw new Refusal('noCreation', 'No port on that side of a UNI has that index');
  return entity;
}

function clear(table: Table, { index }: Entity): void {
  for (const { instance } of table.under([index])) table.remove(instance);
}

/** The user side's table. Each valid prefix gives an address, which the neighbour hears of. */
export function installPrefixes(chassis: Chassis, entities: readonly Entity[]): void {
  const esi = macOf(chassis.hardware.spec.name);
  const table = addTable(chassis, 'atmfNetPrefixTable', {
    lifecycle: validity('atmfNetPrefixStatus', chassis),
    volatile: true,
    enforce: (edit) => void entityOf(entities, edit),
    settle: (edit) => register(entityOf(entities, edit)),
  });

  function register(entity: Entity): void {
    entity.addresses = table
      .under([entity.index])
      .filter(({ values }) => values.atmfNetPrefixStatus === 'valid')
      .map(({ values }) => addressFrom(String(values.atmfNetPrefixPrefix), esi));
    entity.announce();
  }

  for (const entity of entities) {
    entity.follow((anew) => {
      if (!anew) return;
      clear(table, entity);
      const prefix = entity.neighbour?.prefix;
      if (prefix) {
        const index = { atmfNetPrefixPort: entity.index, atmfNetPrefixPrefix: prefix };
        table.put(encodeIndex(table.mib, index), { atmfNetPrefixStatus: 'valid' });
      }
      register(entity);
    });
  }
}

/** The network side's table. A port's addresses go when its neighbour does. */
export function installAddresses(chassis: Chassis, entities: readonly Entity[]): void {
  const table: Table = addTable(chassis, 'atmfAddressTable', {
    lifecycle: validity('atmfAddressStatus', chassis),
    volatile: true,
    live: {
      atmfAddressOrgScope: ({ values }) =>
        values.atmfAddressOrgScope ?? usualScope(String(values.atmfAddressAtmAddress)),
    },
    enforce(edit) {
      entityOf(entities, edit);
      if (edit.after?.atmfAddressStatus === 'valid' && isTaken(table, edit.after)) {
        throw new Refusal('inconsistentValue', 'The address is registered on another port');
      }
    },
  });

  for (const entity of entities) {
    const instanceOf = (address: string) =>
      encodeIndex(table.mib, { atmfAddressPort: entity.index, atmfAddressAtmAddress: address });
    let heard: readonly string[] = [];
    entity.follow((anew) => {
      if (anew) clear(table, entity);
      const [before, wanted] = [anew ? [] : heard, addressesBeyond(entity)];
      for (const gone of before.filter((one) => !wanted.includes(one)))
        table.remove(instanceOf(gone));
      for (const fresh of wanted.filter((one) => !before.includes(one)))
        table.put(instanceOf(fresh), { atmfAddressStatus: 'valid' });
      heard = wanted;
    });
  }
}

function addressesBeyond({ port, prefix, spec, neighbour }: Entity): readonly string[] {
  if (neighbour) return neighbour.addresses;
  return port.up && prefix ? (spec.endSystems ?? []).map((esi) => addressFrom(prefix, esi)) : [];
}

/** Only a group address may lead to several ports. */
function isTaken(table: Table, { atmfAddressPort: port, atmfAddressAtmAddress: address }: Values) {
  return (
    !isGroup(String(address)) &&
    table.rows.some(
      ({ values }) =>
        values.atmfAddressAtmAddress === address &&
        values.atmfAddressPort !== port &&
        values.atmfAddressStatus === 'valid',
    )
  );
}
