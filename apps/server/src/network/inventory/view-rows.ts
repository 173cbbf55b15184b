import {
  CATEGORY_NAMES,
  DESCRIPTOR_TYPES,
  formatAtmAddress,
  lineCellRate,
  type Traffic,
} from '@atm-console/atm';
import { instanceSortKey } from '@atm-console/mib';
import { searchText, toJson, type Database } from '../../platform/store';
import { linkAt, nameOf, portName, trafficAt, useOf } from './inventory';
import { descriptorUsers, NO_LOAD, portLoads } from './load';
import type { HeldCrossConnect, HeldLink, Inventory } from './model';
import { instanceOf, levelOf, samePlace, type Place } from './place';

type Rows<View extends keyof Database> = Omit<Database[View], 'device_id'>[];

/** Turns a TimeStamp into a time. */
export type Stamp = (ticks: number | undefined) => string | null;

const named = (inventory: Inventory, place: Place) => ({
  portName: portName(inventory, place.portKey),
  ...place,
});

const trafficColumns = (traffic: Traffic | null) => ({
  category: traffic?.category ?? null,
  pcr: traffic?.pcr ?? null,
});

const categoryName = (traffic: Traffic | null) => traffic && CATEGORY_NAMES[traffic.category];

export function portRows(inventory: Inventory, stamp: Stamp): Rows<'ports'> {
  const loads = portLoads(inventory);
  return Array.from(inventory.ports.values(), (port) => {
    const { key, name, alias, limits, addresses } = port;
    const load = loads.get(key) ?? NO_LOAD;
    const atm = limits && {
      maxVpi: limits.maxVpi,
      maxVci: limits.maxVci,
      maxVpcs: limits.maxVpcs ?? null,
      maxVccs: limits.maxVccs ?? null,
      ...load,
      cellRate: port.speed ? lineCellRate(port.speed) : null,
      softPvcAddresses: [...addresses],
    };
    return {
      key,
      data: toJson({
        key,
        ifIndex: port.ifIndex ?? null,
        slot: port.slot ?? null,
        port: port.port ?? null,
        name,
        alias,
        type: port.type ?? null,
        speed: port.speed ?? null,
        adminStatus: port.admin ?? null,
        operStatus: port.oper,
        lastChange: stamp(port.lastChange),
        atm: atm ?? null,
      }),
      sort_key: instanceSortKey(key),
      search: searchText(name, alias, port.type, ...addresses, ...addresses.map(formatAtmAddress)),
      if_index: port.ifIndex ?? null,
      name,
      oper_status: port.oper,
      speed: port.speed ?? null,
      links: atm ? load.vpls + load.vcls : null,
    };
  });
}

export function addressRows(inventory: Inventory): Rows<'port_addresses'> {
  return [...inventory.ports.values()].flatMap(({ key: portKey, name, ifIndex, addresses }) =>
    addresses.map((address) => ({
      key: `${portKey} ${address}`,
      data: toJson({ portKey, portName: name, ifIndex }),
      address,
      port_key: portKey,
    })),
  );
}

export function* linkRows(
  inventory: Inventory,
  stamp: Stamp,
  links: readonly HeldLink[],
): Generator<Rows<'links'>[number]> {
  for (const link of links) {
    const { place } = link;
    const instance = instanceOf(place);
    const joins = inventory.crossConnectsAt(place);
    const peers = joins.map(({ low, high }) => (samePlace(low, place) ? high : low));
    const joinedAdmin = joins.some((join) => join.enabled) ? 'up' : 'down';
    const receiveTraffic = trafficAt(inventory, link.receive);
    const use = useOf(inventory, link);
    const lastChange = stamp(link.lastChange);
    const aal = use === 'terminated' || use === 'unused' ? link.aal : undefined;

    yield {
      key: instance,
      data: toJson({
        level: levelOf(place),
        instance,
        ...named(inventory, place),
        adminStatus: joins.length > 0 ? joinedAdmin : (link.admin ?? null),
        operStatus: link.oper,
        lastChange,
        use,
        cast: link.cast,
        receiveDescriptor: link.receive ?? null,
        transmitDescriptor: link.transmit ?? null,
        receiveTraffic,
        transmitTraffic: trafficAt(inventory, link.transmit),
        aal: aal?.type ?? null,
        encapsulation: aal?.encapsulation ?? null,
        peers: peers.map((peer) => named(inventory, peer)),
      }),
      sort_key: instanceSortKey(instance),
      search: searchText(nameOf(inventory, place), categoryName(receiveTraffic), link.oper, use),
      level: levelOf(place),
      port_key: place.portKey,
      vpi: place.vpi,
      vci: place.vci ?? null,
      oper_status: link.oper,
      use,
      last_change: lastChange,
      ...trafficColumns(receiveTraffic),
    };
  }
}

function isMultipoint(inventory: Inventory, join: HeldCrossConnect): boolean {
  const isShared = (place: Place) =>
    inventory.crossConnectsAt(place).length > 1 || linkAt(inventory, place)?.cast === 'p2mpRoot';
  return join.multicast !== undefined || isShared(join.low) || isShared(join.high);
}

export function* crossConnectRows(
  inventory: Inventory,
  joins: readonly HeldCrossConnect[],
): Generator<Rows<'cross_connects'>[number]> {
  for (const join of joins) {
    const { low, high, lowToHigh, highToLow } = join;
    const lowLink = linkAt(inventory, low);
    const lowToHighTraffic = trafficAt(inventory, lowLink?.receive);
    const status = highToLow === 'down' || lowToHigh === 'up' ? highToLow : lowToHigh;
    const ends = [nameOf(inventory, low), nameOf(inventory, high)];

    yield {
      key: join.row.instance,
      data: toJson({
        level: levelOf(low),
        instance: join.row.instance,
        low: named(inventory, low),
        high: named(inventory, high),
        adminStatus: join.enabled && join.active ? 'up' : 'down',
        lowToHighStatus: lowToHigh,
        highToLowStatus: highToLow,
        lowToHighTraffic,
        highToLowTraffic: trafficAt(inventory, lowLink?.transmit),
        multipoint: isMultipoint(inventory, join),
      }),
      sort_key: instanceSortKey(instanceOf(low)),
      high_sort_key: instanceSortKey(instanceOf(high)),
      low_link: instanceOf(low),
      search: searchText(...ends, categoryName(lowToHighTraffic), status),
      level: levelOf(low),
      oper_status: status,
      ...trafficColumns(lowToHighTraffic),
    };
  }
}

export function descriptorRows(inventory: Inventory): Rows<'descriptors'> {
  const users = descriptorUsers(inventory);
  return Array.from(inventory.descriptors.values(), (held) => {
    const { index, type, descriptor } = held;
    const known = descriptor && DESCRIPTOR_TYPES[descriptor.type];
    const meanings =
      known?.parameters ??
      held.parameters.map((_, at) => ({ meaning: `Parameter ${at + 1}`, unit: '' }));
    const title = known?.title ?? 'The vendor’s own type';
    const traffic = trafficAt(inventory, index);
    const links = users.get(index) ?? 0;

    return {
      key: String(index),
      data: toJson({
        index,
        type,
        title,
        parameters: meanings.map(({ meaning, unit }, at) => ({
          meaning,
          unit,
          value: held.parameters[at] ?? 0,
        })),
        traffic,
        categoryInferred: descriptor !== undefined && descriptor.category === undefined,
        qosClass: held.qosClass ?? null,
        active: held.active,
        links,
      }),
      sort_key: instanceSortKey(String(index)),
      search: searchText(
        index,
        type,
        title,
        categoryName(traffic),
        ...held.parameters.filter(Boolean),
      ),
      links,
      ...trafficColumns(traffic),
    };
  });
}
