import type { TrafficTemplate } from '@atm-console/contract';
import { randomUUID } from 'node:crypto';
import type { Context } from '../../platform/context';
import type { Router } from '../../platform/http';
import type { Db } from '../../platform/store';
import { insertTemplate, listTemplates, removeTemplate, requireTemplate } from './repository';

export function trafficRoutes(route: Router, { db, events }: Context): void {
  async function write<Result>(work: (trx: Db) => Promise<Result>): Promise<Result> {
    const result = await db.transaction().execute(work);
    events.publish({ topic: 'traffic-templates' });
    return result;
  }

  route('GET /traffic-templates', ({ query }) => listTemplates(db, query));
  route('POST /traffic-templates', ({ body }) =>
    write((trx) => insertTemplate(trx, randomUUID(), body)),
  );

  const edit = (id: string, fields: Partial<TrafficTemplate>) =>
    write(async (trx) => {
      const stored = await requireTemplate(trx, id);
      await removeTemplate(trx, id);
      return insertTemplate(trx, id, { ...stored, ...fields });
    });
  route('PUT /traffic-templates/{id}', ({ params, body }) => edit(params.id, body));
  route('PATCH /traffic-templates/{id}', ({ params, body }) => edit(params.id, body));

  route('DELETE /traffic-templates/{id}', async ({ params }) => {
    await write((trx) => removeTemplate(trx, params.id));
    return params;
  });
}
