import { randomUUID } from 'node:crypto';
import type { Context } from '../../platform/context';
import type { Router } from '../../platform/http';
import { fieldProblem } from '../../platform/problem';
import type { Db } from '../../platform/store';
import type { ReviewScheduler } from './review-scheduler';
import { deleteWindow, getWindow, listWindows, saveTargets, saveWindow } from './windows';

export function windowRoutes(route: Router, context: Context, reviews: ReviewScheduler): void {
  const { db, clock, events } = context;

  /** Changes a window, and updates the alarms in the same transaction. */
  async function changeWindows(work: (trx: Db) => Promise<void>): Promise<void> {
    await db.transaction().execute(async (trx) => {
      await work(trx);
      await reviews.review(trx);
    });
    events.publish({ topic: 'maintenance-windows' });
    events.publish({ topic: 'alarms' });
  }

  route('GET /maintenance-windows', ({ query }) => listWindows(db, clock.now(), query));
  route('GET /maintenance-windows/{id}', ({ params }) => getWindow(db, clock.now(), params.id));

  route('POST /maintenance-windows', async ({ body, caller }) => {
    if (Date.parse(body.endsAt) <= clock.now()) {
      throw fieldProblem(422, { field: 'endsAt', message: 'That time has already passed.' });
    }
    const id = randomUUID();
    await changeWindows(async (trx) => {
      await saveWindow(trx, { ...body, id, createdBy: caller.name });
      await saveTargets(trx, id, body.targets);
    });
    return getWindow(db, clock.now(), id);
  });

  route('PATCH /maintenance-windows/{id}', async ({ params: { id }, body }) => {
    await changeWindows(async (trx) => {
      await saveWindow(trx, { ...(await getWindow(trx, clock.now(), id)), ...body });
      if (body.targets) await saveTargets(trx, id, body.targets);
    });
    return getWindow(db, clock.now(), id);
  });

  route('DELETE /maintenance-windows/{id}', async ({ params: { id } }) => {
    await changeWindows((trx) => deleteWindow(trx, id));
    return { id };
  });
}
