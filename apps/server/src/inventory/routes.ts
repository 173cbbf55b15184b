import type { TableName } from '@atm-console/mib';
import type { Context } from '../context';
import { requireDevice } from '../devices/repository';
import type { Router } from '../http/router';
import { freshnessOfTables } from '../polling/freshness';
import type { Db } from '../store/schema';
import { CIRCUIT_TABLES, OTHER_USER_TABLES } from './inventory';
import { PORT_TABLES } from './read-ports';
import { listCrossConnects, listDescriptors, listLinks, listPorts, nextFree } from './repository';

export function inventoryRoutes(route: Router, context: Context): void {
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

  route('GET /devices/{id}/ports', polled(listPorts, ['ifTable', ...CIRCUIT_TABLES], PORT_TABLES));
  route('GET /devices/{id}/links', polled(listLinks, CIRCUIT_TABLES, PORT_TABLES));
  route('GET /devices/{id}/cross-connects', polled(listCrossConnects, CIRCUIT_TABLES, PORT_TABLES));
  route(
    'GET /devices/{id}/traffic-descriptors',
    polled(listDescriptors, CIRCUIT_TABLES, OTHER_USER_TABLES),
  );
  route('GET /devices/{id}/ports/{portKey}/next-free', async ({ params, query }) => ({
    free: await nextFree(context.db, params, query),
  }));
}
