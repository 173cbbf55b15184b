import type { Context } from '../../platform/context';
import type { Router } from '../../platform/http';
import type { Db } from '../../platform/store';
import { dismissTrunk, drawTrunk, editTrunk, eraseTrunk } from './drawings';
import { loadLayout, savePositions } from './layout';
import { listNodes, listTrunks } from './listing';
import type { Merger } from './merger';
import { loadOverlay } from './overlay';
import { loadTopology } from './repository';

export function topologyRoutes(route: Router, context: Context, merger: Merger): void {
  const { db, clock, events } = context;
  const current = () => merger.catchUp().then(() => loadTopology(db));

  async function write<Result>(work: (trx: Db) => Promise<Result>) {
    const result = await db.transaction().execute(work);
    events.emit({ name: 'topologyChanged' });
    return result;
  }

  route('GET /topology', current);
  route('GET /topology/nodes', async ({ query }) => listNodes(await current(), query));
  route('GET /topology/trunks', async ({ query }) => listTrunks(await current(), query));
  route('GET /topology/overlay', () => loadOverlay(db));

  route('POST /topology/trunks', ({ body }) => write((trx) => drawTrunk(trx, clock.now(), body)));
  route('PUT /topology/trunks/{id}', ({ params, body }) =>
    write((trx) => drawTrunk(trx, clock.now(), body, params.id)),
  );
  route('PATCH /topology/trunks/{id}', ({ params, body }) =>
    write((trx) => editTrunk(trx, clock.now(), params.id, body)),
  );
  route('DELETE /topology/trunks/{id}', async ({ params }) => {
    await write((trx) => eraseTrunk(trx, clock.now(), params.id));
    return params;
  });
  route('POST /topology/trunks/{id}/dismiss', async ({ params }) => {
    await write((trx) => dismissTrunk(trx, clock.now(), params.id));
    return params;
  });

  route('GET /map-layout', () => loadLayout(db));
  route('PATCH /map-layout', async ({ body }) => {
    const saved = await db.transaction().execute((trx) => savePositions(trx, body));
    events.publish({ topic: 'map-layout' });
    return saved;
  });
}
