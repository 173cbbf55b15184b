import { idslDiagnosticSchema } from '@atm-console/contract';
import type { Values } from '@atm-console/mib';
import { loadEntries, type ChangeEngine, type Plan } from '../../devices/changes';
import type { Context } from '../../platform/context';
import type { ChangeRequest, Router } from '../../platform/http';
import { notFound } from '../../platform/problem';
import { atOneMoment } from '../../platform/store';
import { historyCsv } from './history/csv';
import { getHeatMap } from './history/heat-map';
import { getHistory } from './history/timeline';
import { describeLine, listProfiles, listShelves } from './lines/present';
import { listLines, requireLine, type StoredLine } from './lines/repository';
import { ALARM_PROFILES, LINE_PROFILES, type ProfileKind } from './profiles';
import { planClearing } from './writes/diagnostic-plans';
import type { Diagnostics } from './writes/diagnostics';
import { chosenLines, planAssignment, planCircuitId, planClockSource } from './writes/line-plans';
import { planNewProfile, planProfileEdit, planProfileRemoval } from './writes/profile-plans';
import { shelfJob, submitter } from './writes/submit';
import type { LiveShelf } from './writes/target';

export function readRoutes(route: Router, context: Context): void {
  const { db } = context;

  route('GET /idsl/shelves', ({ query }) => listShelves(context, query.deviceId));
  route('GET /idsl/heat-map', ({ query }) => getHeatMap(context, query));
  route('GET /idsl/lines', ({ query }) =>
    atOneMoment(db, (db) => listLines({ ...context, db }, query)),
  );

  route('GET /idsl/shelves/{deviceId}/lines/{ifIndex}', ({ params }) =>
    atOneMoment(db, async (db) => describeLine({ ...context, db }, await requireLine(db, params))),
  );
  route('GET /idsl/shelves/{deviceId}/lines/{ifIndex}/history', async ({ params, query }) =>
    getHistory(context, await requireLine(db, params), query),
  );
  route('GET /idsl/shelves/{deviceId}/lines/{ifIndex}/history.csv', async ({ params, query }) => {
    const line = await requireLine(db, params);
    return historyCsv(line, await getHistory(context, line, query));
  });

  route('GET /idsl/shelves/{deviceId}/line-profiles', ({ params, query }) =>
    listProfiles(context, LINE_PROFILES, params.deviceId, query),
  );
  route('GET /idsl/shelves/{deviceId}/alarm-profiles', ({ params, query }) =>
    listProfiles(context, ALARM_PROFILES, params.deviceId, query),
  );
}

interface ShelfRequest<Params> {
  readonly params: Params & { readonly deviceId: string };
  readonly change: ChangeRequest;
}

export function lineWriteRoutes(
  route: Router,
  { db }: Context,
  engine: ChangeEngine,
  diagnostics: Diagnostics,
): void {
  const submit = submitter(db, engine);

  /** The line is looked up first: the poll that may precede a change can renumber the ports. */
  async function onLine(
    { params, change }: ShelfRequest<{ ifIndex: string }>,
    plan: (target: LiveShelf, line: StoredLine) => Promise<Plan>,
  ) {
    const line = await requireLine(db, params);
    return submit(change, params.deviceId, (target) => plan(target, line));
  }

  route('PATCH /idsl/shelves/{deviceId}/lines/{ifIndex}', (call) =>
    onLine(call, (target, line) => planCircuitId(target, line, call.body.circuitId)),
  );
  route('POST /idsl/shelves/{deviceId}/lines/{ifIndex}/diagnostics', (call) =>
    onLine(call, (target, line) =>
      diagnostics.planStart(target, line, call.body, call.change.actor),
    ),
  );
  route('DELETE /idsl/shelves/{deviceId}/lines/{ifIndex}/diagnostics/{kind}', (call) => {
    const { data: kind } = idslDiagnosticSchema.safeParse(call.params.kind);
    if (!kind) throw notFound('diagnostic', call.params.kind);
    return onLine(call, (target, line) => diagnostics.planRelease(target, line, kind));
  });
  route('DELETE /idsl/shelves/{deviceId}/lines/{ifIndex}/statistics', (call) =>
    onLine(call, planClearing),
  );
  route('POST /idsl/shelves/{deviceId}/assignments', async ({ params, body, change }) => {
    const lines = await chosenLines(db, params.deviceId, body.ifIndexes);
    return submit(change, params.deviceId, (target) => planAssignment(target, lines, body));
  });
  route('PATCH /idsl/shelves/{deviceId}/cards/{slot}', ({ params, body, change }) =>
    submit(change, params.deviceId, (shelf) =>
      planClockSource(shelf, params.slot, body.clockSource),
    ),
  );
}

export function profileWriteRoutes(route: Router, { db }: Context, engine: ChangeEngine): void {
  const submit = submitter(db, engine);

  const create = (kind: ProfileKind, { params, change }: ShelfRequest<object>, columns: Values) =>
    engine.submit(
      change,
      () => shelfJob(db, params.deviceId, (target) => planNewProfile(target, kind, columns)),
      async ({ changeId }) => {
        const [entry] = await loadEntries(db, changeId);
        return { changeId, index: Number(entry?.step.instance) };
      },
    );
  const edit = (
    kind: ProfileKind,
    { params, change }: ShelfRequest<{ index: string }>,
    columns: Values,
  ) =>
    submit(change, params.deviceId, (target) =>
      planProfileEdit(target, kind, params.index, columns),
    );
  const remove = (kind: ProfileKind, { params, change }: ShelfRequest<{ index: string }>) =>
    submit(change, params.deviceId, (target) => planProfileRemoval(target, kind, params.index));

  route('POST /idsl/shelves/{deviceId}/line-profiles', (call) =>
    create(LINE_PROFILES, call, LINE_PROFILES.columns(call.body)),
  );
  route('PATCH /idsl/shelves/{deviceId}/line-profiles/{index}', (call) =>
    edit(LINE_PROFILES, call, LINE_PROFILES.columns(call.body)),
  );
  route('DELETE /idsl/shelves/{deviceId}/line-profiles/{index}', (call) =>
    remove(LINE_PROFILES, call),
  );
  route('POST /idsl/shelves/{deviceId}/alarm-profiles', (call) =>
    create(ALARM_PROFILES, call, ALARM_PROFILES.columns(call.body)),
  );
  route('PATCH /idsl/shelves/{deviceId}/alarm-profiles/{index}', (call) =>
    edit(ALARM_PROFILES, call, ALARM_PROFILES.columns(call.body)),
  );
  route('DELETE /idsl/shelves/{deviceId}/alarm-profiles/{index}', (call) =>
    remove(ALARM_PROFILES, call),
  );
}
