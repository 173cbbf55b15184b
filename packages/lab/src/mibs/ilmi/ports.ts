/** The physical, ATM layer and statistics groups. */
import type { NodeName, Value } from '@atm-console/mib';
import { catalogue } from '@atm-console/mib/builtin';
import type { LiveColumns, StoredRow } from '../../snmp/agent/table';
import { seededFraction } from '../../simulation/seeded-fraction';
import type { Chassis } from '../../equipment/chassis';
import type { Medium } from '../../spec';
import { addTable, isUni31 } from './editions';
import type { Entity } from './entity';

const LINES: Record<Medium, readonly [transmission: NodeName, medium: NodeName]> = {
  oc12: ['atmfSonetSTS12c', 'atmfMediaSingleMode'],
  oc3: ['atmfSonetSTS3c', 'atmfMediaSingleMode'],
  ds3: ['atmfDs3', 'atmfMediaCoaxCable'],
  idsl: ['atmfUnknownType', 'atmfMediaUtp'],
};

const FIRST_UNRESERVED_VCI = 32;
const DROPPED_SHARE = 1e-8;

/** Six octets that stay with a device: its system identifier, and the ESI of its addresses. */
export function macOf(name: string): string {
  const serial = Math.floor(seededFraction(0, name) * 2 ** 24);
  return `020041${serial.toString(16).padStart(6, '0')}`;
}

function live(
  entities: readonly Entity[],
  columns: Record<string, (entity: Entity) => Value>,
): LiveColumns {
  const byInstance = new Map(entities.map((entity) => [String(entity.index), entity]));
  const readers = Object.entries(columns).map(([name, read]) => {
    const reader = ({ instance }: StoredRow) => {
      const entity = byInstance.get(instance);
      return entity && read(entity);
    };
    return [name, reader] as const;
  });
  return Object.fromEntries(readers);
}

export function installPhysicalGroup(chassis: Chassis, entities: readonly Entity[]): void {
  const { spec, ports } = chassis.hardware;
  const table = addTable(chassis, 'atmfPortTable', {
    live: live(entities, {
      atmfPortOperStatus: ({ port }) => (port.up ? 'inService' : 'outOfService'),
    }),
  });
  for (const { index, port } of entities) {
    const [transmission, medium] = LINES[port.spec.medium];
    table.put(String(index), {
      atmfPortAddress: port.spec.softPvcAddress ?? '',
      atmfPortTransmissionType: catalogue.oid(transmission),
      atmfPortMediaType: catalogue.oid(medium),
      atmfPortSpecific: '0.0',
      atmfPortMyIfName: port.spec.name,
      atmfPortMyIfIdentifier: port.ifIndex,
    });
  }
  addTable(chassis, 'atmfPhysicalGroup').put('0', {
    atmfMyIpNmAddress: ports[0]?.owner.host,
    atmfMyOsiNmNsapAddress: '00000000',
    atmfMySystemIdentifier: macOf(spec.name),
  });
}

export function installLayerGroup(chassis: Chassis, entities: readonly Entity[]): void {
  const rowsIn = (table: string) => (entity: Entity) =>
    chassis.view.table(table)?.under([entity.index]).length ?? 0;
  const highestVpi = ({ port }: Entity) => 2 ** port.load.limits.vpiBits - 1;
  const table = addTable(chassis, 'atmfAtmLayerTable', {
    live: live(entities, {
      atmfAtmLayerMaxVPCs: ({ port }) => port.load.limits.maxVpcs,
      atmfAtmLayerMaxVCCs: ({ port }) => port.load.limits.maxVccs,
      atmfAtmLayerConfiguredVPCs: rowsIn('atmfVpcTable'),
      atmfAtmLayerConfiguredVCCs: rowsIn('atmfVccTable'),
      atmfAtmLayerMaxVpiBits: ({ port }) => port.load.limits.vpiBits,
      atmfAtmLayerMaxVciBits: ({ port }) => port.load.limits.vciBits,
      atmfAtmLayerMaxSvpcVpi: (entity) => entity.port.load.limits.maxVpcs && highestVpi(entity),
      atmfAtmLayerMaxSvccVpi: highestVpi,
    }),
  });
  for (const { index, spec, isUser } of entities) {
    table.put(String(index), {
      atmfAtmLayerUniType: spec.uniType ?? 'private',
      atmfAtmLayerUniVersion:
        spec.uniVersion ?? (isUni31(chassis) ? 'version3point1' : 'version4point0'),
      atmfAtmLayerDeviceType: isUser ? 'user' : 'node',
      atmfAtmLayerIlmiVersion: 'version4point0',
      atmfAtmLayerNniSigVersion:
        spec.nniSignalling ?? (isUser ? 'unsupported' : 'pnniVersion1point0'),
      atmfAtmLayerMinSvccVci: FIRST_UNRESERVED_VCI,
    });
  }
}

export function installStatistics(chassis: Chassis, entities: readonly Entity[]): void {
  const table = addTable(chassis, 'atmfAtmStatsTable', {
    live: live(entities, {
      atmfAtmStatsReceivedCells: ({ port }) => port.load.received.cells,
      atmfAtmStatsDroppedReceivedCells: ({ port }) =>
        Math.floor(port.load.received.cells * DROPPED_SHARE),
      atmfAtmStatsTransmittedCells: ({ port }) => port.load.transmitted.cells,
    }),
  });
  for (const { index } of entities) table.put(String(index), {});
}
