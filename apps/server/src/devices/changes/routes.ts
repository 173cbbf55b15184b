import type { Context } from '../../platform/context';
import type { Router } from '../../platform/http';
import type { ChangeEngine } from './engine';
import { getChange, listChanges } from './repository';

export function changeRoutes(route: Router, { db }: Context, engine: ChangeEngine): void {
  route('GET /changes', ({ query }) => listChanges(db, query));
  route('GET /changes/{id}', ({ params }) => getChange(db, params.id));

  route('POST /changes/{id}/retry', async ({ params }) => {
    await engine.retry(params.id);
    return getChange(db, params.id);
  });

  route('POST /changes/{id}/dismiss', async ({ params, caller }) => {
    await engine.dismiss(params.id, caller.name);
    return getChange(db, params.id);
  });
}
