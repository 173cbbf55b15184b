import { loadSnapshot, type Snapshot, type Watch } from '../../devices/polling';
import { freshnessOfTables, requireDevice } from '../../devices/registry';
import type { NetworkContext } from '../../network/inventory';
import type { Router } from '../../platform/http';
import { AUTO_CONFIG_WATCHES, listOffers } from './auto-config/offers';
import { CONNECTION_WATCHES, listConnections } from './connections';
import { listIlmiPorts, PORT_WATCHES } from './ports';
import { listDisagreements } from './trunks';

export function ilmiRoutes(route: Router, context: NetworkContext): void {
  const { db } = context;

  /** Answers with a list made from a device's rows, and the freshness of their tables. */
  function polled<Query, Page>(
    list: (snapshot: Snapshot, query: Query) => Promise<Page>,
    watches: readonly Watch[],
  ) {
    const tables = watches.map(({ table }) => table);
    return async ({ params, query }: { params: { id: string }; query: Query }) => {
      const device = await requireDevice(db, params.id);
      const freshness = await freshnessOfTables(context, device, tables);
      return { ...(await list(await loadSnapshot(db, device), query)), ...freshness };
    };
  }

  route(
    'GET /devices/{id}/ilmi/ports',
    polled((snapshot, query) => listIlmiPorts(context, snapshot, query), PORT_WATCHES),
  );
  route('GET /devices/{id}/ilmi/connections', polled(listConnections, CONNECTION_WATCHES));
  route(
    'GET /devices/{id}/auto-config',
    polled((snapshot, query) => listOffers(context, snapshot, query), AUTO_CONFIG_WATCHES),
  );
  route('GET /topology/disagreements', ({ query }) => listDisagreements(db, query));
}
