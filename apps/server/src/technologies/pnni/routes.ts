import type { ChangeEngine } from '../../devices/changes';
import { submitAddition } from '../../network/routing';
import type { Context } from '../../platform/context';
import type { Router } from '../../platform/http';
import { planStaticRoute, planSummary } from './plans';
import { managedNodes } from './repository';

export function pnniRoutes(route: Router, { db }: Context, engine: ChangeEngine): void {
  route('GET /pnni/nodes', async () => {
    const items = await managedNodes(db);
    return { items, total: items.length };
  });
  route('POST /devices/{id}/pnni/summaries', ({ params, body, change }) =>
    submitAddition(engine, change, params.id, (site) => planSummary(site, body)),
  );
  route('POST /devices/{id}/pnni/routes', ({ params, body, change }) =>
    submitAddition(engine, change, params.id, (site) => planStaticRoute(site, body)),
  );
}
