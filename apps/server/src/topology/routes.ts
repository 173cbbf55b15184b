import type { Context } from '../context';
import type { Router } from '../http/router';
import type { Db } from '../store/schema';
import { dismissTrunk, drawTrunk, eraseTrunk } from './drawings';
import { loadLayout, savePositions } from './layout';
import { listNodes, listTrunks } from './listing';
import { loadOverlay } from './overlay';
import { loadTopology } from './repository';

export function topologyRoutes(route: Router, { db, clock, events }: Context): void {
  async function write<Result>(topic: string, work: (trx: Db) => Promise<Result>) {
    const result = await db.transaction().execute(work);
    events.publish({ topic });
    return result;
  }

  route('GET /topology', () => loadTopology(db));
  route('GET /topology/nodes', async ({ query }) => listNodes(await loadTopology(db), query));
  route('GET /topology/trunks', async ({ query }) => listTrunks(await loadTopology(db), query));
  route('GET /topology/overlay', () => loadOverlay(db));

  route('POST /topology/trunks', ({ body }) =>
    write('topology', (trx) => drawTrunk(trx, clock.now(), body)),
  );
  route('PUT /topology/trunks/{id}', ({ params, body }) =>
    write('topology', (trx) => drawTrunk(trx, clock.now(), body, params.id)),
  );
  route('DELETE /topology/trunks/{id}', async ({ params }) => {
    await write('topology', (trx) => eraseTrunk(trx, clock.now(), params.id));
    return params;
  });
  route('POST /topology/trunks/{id}/dismiss', async ({ params }) => {
    await write('topology', (trx) => dismissTrunk(trx, clock.now(), params.id));
    return params;
  });

  route('GET /map-layout', () => loadLayout(db));
  route('PATCH /map-layout', ({ body }) => write('map-layout', (trx) => savePositions(trx, body)));
}
