import type { TableName } from '@atm-console/mib';
import { freshnessOfTables, requireDevice } from '../../devices/registry';
import type { Router } from '../../platform/http';
import type { Db } from '../../platform/store';
import type { NetworkContext } from './dialects';
import { listCrossConnects, listDescriptors, listLinks, listPorts, nextFree } from './repository';

export function inventoryRoutes(route: Router, context: NetworkContext): void {
  const { circuitTables, portTables } = context.dialects;

  /** Answers with a page of a view, and the freshness of the tables that it is made from. */
  function polled<Query, Page>(
    list: (db: Db, deviceId: string, query: Query) => Promise<Page>,
    tables: readonly TableName[],
    rarelyRead: readonly TableName[],
  ) {
    return async ({ params, query }: { params: { id: string }; query: Query }) => {
      const device = await requireDevice(context.db, params.id);
      const freshness = await freshnessOfTables(context, device, tables, rarelyRead);
      return { ...(await list(context.db, device.id, query)), ...freshness };
    };
  }

  route('GET /devices/{id}/ports', polled(listPorts, ['ifTable', ...circuitTables], portTables));
  route('GET /devices/{id}/links', polled(listLinks, circuitTables, portTables));
  route('GET /devices/{id}/cross-connects', polled(listCrossConnects, circuitTables, portTables));
  route(
    'GET /devices/{id}/traffic-descriptors',
    polled(listDescriptors, circuitTables, context.dialects.tablesOf('descriptorUsers')),
  );
  route('GET /devices/{id}/ports/{portKey}/next-free', async ({ params, query }) => ({
    free: await nextFree(context.db, params, query),
  }));
}
