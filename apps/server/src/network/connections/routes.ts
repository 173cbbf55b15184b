import { after, type Router } from '../../platform/http';
import type { NetworkContext } from '../inventory';
import {
  compareDevice,
  listConnectionHistory,
  listDeviceHistory,
  listHistory,
} from './history/repository';
import { otherPathsFor, pathsForNew } from './pvc/proposals';
import { getConnection, listConnections, listDrift } from './repository';
import type { Connections } from './service';

export function connectionRoutes(
  route: Router,
  context: NetworkContext,
  connections: Connections,
): void {
  const { db } = context;
  const { withTunnels } = connections;
  const read = after(connections.caughtUp, route);

  read('GET /connections', ({ query }) => listConnections(context, query));
  route('POST /connections', ({ change, body }) => connections.create(change, body));
  read('GET /connections/paths', ({ query }) => pathsForNew(context, withTunnels, query));
  read('GET /connections/{id}/paths', ({ params, query }) =>
    otherPathsFor(context, withTunnels, params.id, query.avoid),
  );
  read('GET /connections/{id}', ({ params }) => getConnection(context, params.id));
  route('PATCH /connections/{id}', ({ change, params, body }) =>
    connections.edit(change, params.id, body),
  );
  route('DELETE /connections/{id}', ({ change, params }) => connections.remove(change, params.id));
  route('POST /connections/{id}/take-down', ({ change, params }) =>
    connections.setEnabled(change, params.id, false),
  );
  route('POST /connections/{id}/bring-up', ({ change, params }) =>
    connections.setEnabled(change, params.id, true),
  );
  route('POST /connections/{id}/restart', ({ change, params }) =>
    connections.restart(change, params.id),
  );
  route('POST /connections/{id}/reroute', ({ change, params, body }) =>
    connections.reroute(change, params.id, body),
  );
  route('POST /connections/{id}/leaves', ({ change, params, body }) =>
    connections.addLeaf(change, params.id, body),
  );
  route('DELETE /connections/{id}/leaves/{key}', ({ change, params }) =>
    connections.dropLeaf(change, params.id, params.key),
  );

  read('GET /drift', ({ query }) => listDrift(context, query));
  route('POST /drift/{id}/repair', ({ change, params }) => connections.repair(change, params.id));
  route('POST /drift/{id}/accept', ({ change, params }) => connections.accept(change, params.id));

  read('GET /history', ({ query }) => listHistory(db, query));
  read('GET /devices/{id}/history', ({ params, query }) => listDeviceHistory(db, params.id, query));
  read('GET /devices/{id}/comparison', ({ params, query }) => compareDevice(db, params.id, query));
  read('GET /connections/{id}/history', ({ params, query }) =>
    listConnectionHistory(db, params.id, query),
  );
  route('POST /history/{id}/put-back', ({ change, params }) =>
    connections.putBack(change, params.id),
  );
}
