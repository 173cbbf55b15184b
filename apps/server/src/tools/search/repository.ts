import { formatIdentifier, parseAtmAddress } from '@atm-console/atm';
import { selectPage, listIndexesOf } from '../../network/connections';
import { describePlace } from '../../network/inventory';
import type { Finder } from '../../platform/feature';
import { fromJson, hasWords } from '../../platform/store';

export const HITS_PER_KIND = 6;

/** An address is stored in one form, however it is pasted. */
export function normaliseQuery(text: string): string {
  const address = parseAtmAddress(text);
  return 'hex' in address ? address.hex : text;
}

const findDevices: Finder = async (db, text) => {
  const devices = await db
    .selectFrom('devices')
    .select(['id', 'name', 'host'])
    .where(hasWords(text, 'search'))
    .orderBy('name')
    .limit(HITS_PER_KIND)
    .execute();
  return devices.map(({ id, name, host }) => ({
    kind: 'device',
    title: name,
    detail: host,
    deviceId: id,
    key: id,
  }));
};

const findPorts: Finder = async (db, text) => {
  const ports = await db
    .selectFrom('ports')
    .innerJoin('devices', 'devices.id', 'ports.device_id')
    .select(['devices.id', 'devices.name', 'ports.data'])
    .where(hasWords(text, 'ports.search', 'devices.search'))
    .where((where) => where.not(hasWords(text, 'devices.search')))
    .limit(HITS_PER_KIND)
    .execute();
  return ports.map(({ id, name, data }) => {
    const port = fromJson(data);
    return {
      kind: 'port',
      title: `${name} ${port.name}`,
      detail: port.alias,
      deviceId: id,
      key: port.key,
    };
  });
};

const findConnections: Finder = async (db, text) => {
  // A device's name alone would find every connection on it, so it counts for nothing here.
  const indexes = (await listIndexesOf(db)).map(({ device: { id }, index }) => ({
    device: { id, search: '' },
    index,
  }));
  const { ids } = selectPage(indexes, { q: text, limit: HITS_PER_KIND, offset: 0 });
  const rows = await db
    .selectFrom('connections')
    .innerJoin('devices', 'devices.id', 'connections.device_id')
    .select([
      'connections.id',
      'connections.name',
      'customer',
      'data',
      'device_id',
      'devices.name as device',
    ])
    .where('connections.id', 'in', ['', ...ids])
    .execute();
  const connections = rows.sort((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id));
  return connections.map(({ id, name, customer, data, device, device_id: deviceId }) => {
    const { from } = fromJson(data);
    const start = `${device} ${describePlace(from.portName, from)}`;
    const detail = [customer, name && start].filter(Boolean).join(' · ');
    return { kind: 'connection', title: name || start, detail, deviceId, key: id };
  });
};

/** Only for a text with a VPI/VCI in it, which an index can answer among a million links. */
const findLinks: Finder = async (db, text) => {
  const [identifier, vpi, vci] = /(?<=^|\s)(\d{1,4})\/(\d{1,5})$/.exec(text) ?? [];
  if (!identifier) return [];
  const links = await db
    .selectFrom('links')
    .innerJoin('devices', 'devices.id', 'links.device_id')
    .select(['devices.id', 'devices.name', 'links.data'])
    .where('vpi', '=', Number(vpi))
    .where('vci', '=', Number(vci))
    .where(hasWords(text.slice(0, -identifier.length), 'links.search', 'devices.search'))
    .limit(HITS_PER_KIND)
    .execute();
  return links.map(({ id, name, data }) => {
    const link = fromJson(data);
    const title = `${name} ${link.portName} ${formatIdentifier(link)}`;
    return {
      kind: 'link',
      title,
      detail: `VCL, ${link.operStatus}`,
      deviceId: id,
      key: link.instance,
    };
  });
};

export const INVENTORY_FINDERS: readonly Finder[] = [
  findDevices,
  findConnections,
  findPorts,
  findLinks,
];
