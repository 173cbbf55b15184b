import type { Context } from '../context';
import type { Router } from '../http/router';
import { otherPathsFor, pathsForNew } from './pvc/proposals';
import { getConnection, listConnections, listDrift } from './repository';
import type { Connections } from './service';

export function connectionRoutes(route: Router, context: Context, connections: Connections): void {
  const read = <Answer>(answer: () => Promise<Answer>) => connections.caughtUp().then(answer);

  route('GET /connections', ({ query }) => read(() => listConnections(context, query)));
  route('POST /connections', ({ change, body }) => connections.create(change, body));
  route('GET /connections/paths', ({ query }) => read(() => pathsForNew(context.db, query)));
  route('GET /connections/{id}/paths', ({ params, query }) =>
    read(() => otherPathsFor(context.db, params.id, query.avoid)),
  );
  route('GET /connections/{id}', ({ params }) => read(() => getConnection(context, params.id)));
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

  route('GET /drift', ({ query }) => listDrift(context, query));
  route('POST /drift/{id}/repair', ({ change, params }) => connections.repair(change, params.id));
  route('POST /drift/{id}/accept', ({ change, params }) => connections.accept(change, params.id));
}
