import type { IlmiPort, Port } from '@atm-console/contract';
import type { Value, ValuesOf } from '@atm-console/mib';
import type { Snapshot, Watch } from '../../devices/polling';
import { byInstance, loadPorts, type NetworkContext } from '../../network/inventory';
import { inWords, nodeNamed, pageAmong, type PageQuery } from './rows';
import { servicesByPort } from './services';
import { settingsOfPorts } from './settings';
import { trunksFrom } from './trunks';

/** Addresses and prefixes come and go with their end systems, and no trap says so. */
export const PORT_WATCHES: readonly Watch[] = [
  { table: 'atmfPortTable', columns: ['atmfPortOperStatus'] },
  { table: 'atmfAtmLayerTable' },
  { table: 'atmfAtmStatsTable' },
  { table: 'atmfAddressTable', columns: ['atmfAddressStatus'] },
  { table: 'atmfNetPrefixTable', columns: ['atmfNetPrefixStatus'] },
  { table: 'atmfSrvcRegTable', columns: ['atmfSrvcRegATMAddress'] },
];

const LINE_WORDS = {
  atmfUnknownType: 'Unknown',
  atmfSonetSTS3c: 'SONET STS-3c',
  atmfSonetSTS12c: 'SONET STS-12c',
  atmfDs3: 'DS3',
  atmf4B5B: '4B/5B at 100 Mbit/s',
  atmf8B10B: '8B/10B at 155 Mbit/s',
  atmfE3: 'E3',
  atmfT1: 'T1',
  atmfE1: 'E1',
  atmfMediaUnknownType: 'Unknown',
  atmfMediaCoaxCable: 'Coaxial cable',
  atmfMediaSingleMode: 'Single-mode fibre',
  atmfMediaMultiMode: 'Multimode fibre',
  atmfMediaStp: 'Shielded twisted pair',
  atmfMediaUtp: 'Unshielded twisted pair',
};

const STATES: Partial<Record<Value, IlmiPort['state']>> = {
  inService: 'up',
  outOfService: 'down',
  loopBack: 'loopback',
};

export async function listIlmiPorts(
  context: NetworkContext,
  snapshot: Snapshot,
  query: PageQuery & { index?: number },
) {
  const trunks = await trunksFrom(context.db, snapshot.device.id);
  const stored = await loadPorts(context.db, snapshot.device.id);
  const known = new Map(stored.map((port) => [port.key, port]));
  const physical = byInstance(await snapshot.rows('atmfPortTable'));
  const layers = byInstance(await snapshot.rows('atmfAtmLayerTable'));
  const statistics = byInstance(await snapshot.rows('atmfAtmStatsTable'));
  const admin = byInstance(await snapshot.rows('atmfAddressRegistrationAdminTable'));
  const addresses = await countAddresses(snapshot);
  const services = await servicesByPort(snapshot);

  const ports = (await settingsOfPorts(context.db, context.dialects, snapshot)).flatMap(
    (settings): IlmiPort[] => {
      const { ilmiIndex: index, name, terms } = settings;
      if (index === null || index !== (query.index ?? index)) return [];
      const [instance, port] = [String(index), known.get(settings.portKey ?? '')];
      const trunk = trunks.find(({ from }) => from.ilmiIndex === index);
      const registration = admin.get(instance)?.atmfAddressRegistrationAdminStatus;
      return [
        {
          index,
          name,
          alias: port?.alias ?? '',
          terms,
          ...lineOf(physical.get(instance) ?? {}, port),
          ...limitsOf(layers.get(instance) ?? {}),
          cells: cellsOf(statistics.get(instance)),
          registersAddresses: registration === undefined ? null : registration === 'supported',
          addresses: addresses.get(index) ?? 0,
          services: services.get(index) ?? [],
          trunkId: trunk?.trunkId ?? null,
          neighbour: trunk?.to ?? null,
          conflicts: trunk?.conflicts ?? [],
        },
      ];
    },
  );
  return pageAmong(ports, query, ({ name, alias, neighbour, terms }) => [
    name,
    alias,
    neighbour?.deviceName,
    ...Object.values(terms),
  ]);
}

async function countAddresses(snapshot: Snapshot): Promise<Map<number, number>> {
  const counts = new Map<number, number>();
  for (const { values } of await snapshot.rows('atmfAddressTable')) {
    const { atmfAddressPort: port, atmfAddressStatus: status } = values;
    if (status !== 'invalid') counts.set(port, (counts.get(port) ?? 0) + 1);
  }
  return counts;
}

/** ILMI 4.0 leaves a port's state to IF-MIB. */
function lineOf(row: Partial<ValuesOf<'atmfPortTable'>>, port: Port | undefined) {
  const named = (oid: string | undefined) => inWords(LINE_WORDS, nodeNamed(oid) ?? oid) ?? null;
  const state = STATES[row.atmfPortOperStatus ?? ''] ?? port?.operStatus ?? 'unknown';
  return {
    state: port?.adminStatus === 'down' ? ('disabled' as const) : state,
    transmission: named(row.atmfPortTransmissionType),
    medium: named(row.atmfPortMediaType),
    identifier: numberOrNull(row.atmfPortMyIfIdentifier),
    address: row.atmfPortAddress ? String(row.atmfPortAddress) : null,
  };
}

function limitsOf(layer: Partial<ValuesOf<'atmfAtmLayerTable'>>) {
  return {
    vpcs: {
      configured: numberOrNull(layer.atmfAtmLayerConfiguredVPCs),
      max: numberOrNull(layer.atmfAtmLayerMaxVPCs),
    },
    vccs: {
      configured: numberOrNull(layer.atmfAtmLayerConfiguredVCCs),
      max: numberOrNull(layer.atmfAtmLayerMaxVCCs),
    },
    switched: {
      maxVpcVpi: numberOrNull(layer.atmfAtmLayerMaxSvpcVpi),
      maxVccVpi: numberOrNull(layer.atmfAtmLayerMaxSvccVpi),
      minVci: numberOrNull(layer.atmfAtmLayerMinSvccVci),
    },
  };
}

function cellsOf(row: ValuesOf<'atmfAtmStatsTable'> | undefined): IlmiPort['cells'] {
  if (!row) return null;
  return {
    received: numberOrNull(row.atmfAtmStatsReceivedCells),
    dropped: numberOrNull(row.atmfAtmStatsDroppedReceivedCells),
    transmitted: numberOrNull(row.atmfAtmStatsTransmittedCells),
  };
}

const numberOrNull = (value: Value | undefined) => (typeof value === 'number' ? value : null);
