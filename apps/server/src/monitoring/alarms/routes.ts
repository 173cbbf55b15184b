import { isoTime } from '../../platform/clock';
import type { Context } from '../../platform/context';
import type { Router } from '../../platform/http';
import { listAffected } from './affected';
import { getAlarm, listAlarms, summarise } from './listing';
import type { AlarmRules } from './registry';
import { listActions, listHistory, requireAlarm, requireAlarms } from './repository';
import type { ReviewScheduler } from './review-scheduler';
import type { AlarmRow } from './schema';
import type { AlarmWriter } from './writer';

const MINUTE_MS = 60_000;

interface Action {
  readonly body: { readonly ids: readonly string[]; readonly comment?: string };
  readonly caller: { readonly name: string };
}

export function alarmRoutes(
  route: Router,
  context: Context,
  rules: AlarmRules,
  writer: AlarmWriter,
  reviews: ReviewScheduler,
): void {
  const { db, clock, events } = context;

  /** Edits all of the alarms, or none if one of them is unknown. */
  async function act({ body, caller }: Action, edit: (alarm: AlarmRow) => Partial<AlarmRow>) {
    const written = await db.transaction().execute(async (trx) => {
      const alarms = await requireAlarms(trx, body.ids);
      const revisions = alarms.map((before) => ({ before, after: { ...before, ...edit(before) } }));
      return writer.commit(trx, revisions, { actor: caller.name, comment: body.comment });
    });
    events.publish({ topic: 'alarms' });
    return { changed: written.length };
  }

  route('GET /alarms', ({ query }) => listAlarms(context, rules, query));
  route('GET /alarms/summary', () => summarise(db));
  route('GET /alarms/actions', ({ query }) => listActions(db, query));
  route('GET /alarms/{id}', ({ params }) => getAlarm(context, rules, params.id));
  route('GET /alarms/{id}/history', ({ params, query }) => listHistory(db, params.id, query));
  route('GET /alarms/{id}/circuits', async ({ params, query }) =>
    listAffected(db, await requireAlarm(db, params.id), query),
  );

  route('POST /alarms/acknowledge', (call) =>
    act(call, (alarm) => ({
      acknowledged_by: alarm.acknowledged_by ?? call.caller.name,
      acknowledged_at: alarm.acknowledged_at ?? isoTime(clock.now()),
    })),
  );
  route('POST /alarms/unacknowledge', (call) =>
    act(call, () => ({ acknowledged_by: null, acknowledged_at: null })),
  );

  route('POST /alarms/shelve', async (call) => {
    const until = isoTime(clock.now() + call.body.minutes * MINUTE_MS);
    const shelf = { shelved_until: until, shelved_era: context.eras.current() };
    const answer = await act(call, () => ({ ...shelf, shelved_by: call.caller.name }));
    reviews.wakeBy(until);
    return answer;
  });
  route('POST /alarms/unshelve', (call) =>
    act(call, () => ({ shelved_by: null, shelved_until: null })),
  );

  route('POST /alarms/{id}/comments', async ({ params, body, caller }) => {
    await act({ caller, body: { ids: [params.id], comment: body.text } }, () => ({}));
    return getAlarm(context, rules, params.id);
  });
}
