/**
 * ATM-FORUM-MIB, with address registration and the service registry. A switch answers for all its
 * ports, by ifIndex. An end system, which has no fabric, answers as ILMI proper does: for port 0.
 */
import { encodeIndex } from '@atm-console/mib';
import { catalogue } from '@atm-console/mib/builtin';
import type { Fabric } from '../switching/fabric';
import type { Chassis } from '../../equipment/chassis';
import { ConnectionTables } from './connections';
import { addTable } from './editions';
import { Entity } from './entity';
import { installLayerGroup, installPhysicalGroup, installStatistics } from './ports';
import { installAddresses, installPrefixes } from './registration';
import { followLinks, followNeighbour } from './sources';
import type { IlmiSpec } from '../../spec/ilmi';

const SERVICE_IDS = { lecs: 'atmfSrvcRegLecs', ans: 'atmfSrvcRegAns' } as const;

export function installIlmiMib(chassis: Chassis, fabric?: Fabric): void {
  const { spec, ports } = chassis.hardware;
  const { ilmi } = spec;
  if (!ilmi) return;
  const entities = ports.map(
    (port) =>
      new Entity(chassis, port, fabric ? port.ifIndex : 0, {
        deviceType: fabric ? 'node' : 'user',
        ...ilmi.ports?.[port.spec.ifIndex],
      }),
  );
  const users = entities.filter(({ isUser }) => isUser);
  const nodes = entities.filter(({ isUser }) => !isUser);
  for (const node of nodes)
    node.prefix = ilmi.prefix ?? ('prefix' in spec ? spec.prefix : undefined);

  installPhysicalGroup(chassis, entities);
  installLayerGroup(chassis, entities);
  installStatistics(chassis, entities);
  const tables = new ConnectionTables(chassis, entities);
  if (fabric) for (const links of Object.values(fabric.links)) followLinks(tables, links);
  else for (const entity of entities) followNeighbour(tables, entity);

  const admin = addTable(chassis, 'atmfAddressRegistrationAdminTable');
  for (const { index } of entities)
    admin.put(String(index), { atmfAddressRegistrationAdminStatus: 'supported' });
  if (users.length > 0) installPrefixes(chassis, users);
  if (nodes.length > 0) installAddresses(chassis, nodes);
  installServiceRegistry(chassis, nodes, ilmi);
  for (const entity of entities) entity.announce();
}

function installServiceRegistry(
  chassis: Chassis,
  nodes: readonly Entity[],
  { services = [] }: IlmiSpec,
): void {
  const table = addTable(chassis, 'atmfSrvcRegTable');
  for (const { index } of nodes) {
    services.forEach(({ kind, address }, position) => {
      const instance = encodeIndex(table.mib, {
        atmfSrvcRegPort: index,
        atmfSrvcRegServiceID: catalogue.oid(SERVICE_IDS[kind]),
        atmfSrvcRegAddressIndex: position + 1,
      });
      table.put(instance, { atmfSrvcRegATMAddress: address, atmfSrvcRegParm1: '00' });
    });
  }
}
