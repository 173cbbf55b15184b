import type {
  Connection,
  ConnectionEdit,
  NewConnection,
  NewLeaf,
  PlanPreview,
  Reroute,
} from '@atm-console/contract';
import type { ChangeEngine } from '../../devices/changes';
import type { ChangeRequest } from '../../platform/http';
import type { NetworkContext } from '../inventory';
import { followWiring } from './chains/follow';
import { putBackJob } from './history/put-back';
import { acceptJob } from './jobs/accept';
import { createJob } from './jobs/create';
import { editJob, restartJob, switchJob } from './jobs/edit';
import { addLeafJob, dropLeafJob } from './jobs/leaves';
import { removeJob } from './jobs/remove';
import { repairJob } from './jobs/repair';
import { inDialects, type CircuitJob } from './planning/job';
import { rerouteJob } from './pvc/reroute';
import type { WithTunnels } from './pvc/span';
import { getConnection } from './repository';

/** The plan for a dry run, and otherwise the result. */
type Outcome<Result> = Promise<PlanPreview | (Result & { changeId: string })>;

export interface Connections {
  /** Resolves once the PVCs have been matched to the trunks as they are now. */
  readonly caughtUp: () => Promise<void>;
  readonly withTunnels: WithTunnels;
  create(change: ChangeRequest, request: NewConnection): Outcome<Connection>;
  edit(change: ChangeRequest, id: string, edit: ConnectionEdit): Outcome<Connection>;
  setEnabled(change: ChangeRequest, id: string, enabled: boolean): Outcome<Connection>;
  restart(change: ChangeRequest, id: string): Outcome<Connection>;
  reroute(change: ChangeRequest, id: string, reroute: Reroute): Outcome<Connection>;
  addLeaf(change: ChangeRequest, id: string, leaf: NewLeaf): Outcome<Connection>;
  dropLeaf(change: ChangeRequest, id: string, key: string): Outcome<Connection>;
  remove(change: ChangeRequest, id: string): Outcome<{ id: string }>;
  repair(change: ChangeRequest, driftId: string): Outcome<{ id: string }>;
  accept(change: ChangeRequest, driftId: string): Outcome<{ id: string }>;
  putBack(change: ChangeRequest, entryId: string): Outcome<{ id: string }>;
}

export function createConnections(
  context: NetworkContext,
  engine: ChangeEngine,
  withTunnels: WithTunnels,
): Connections {
  const { db, dialects } = context;
  const caughtUp = followWiring(context);
  const onceCaughtUp = (job: () => Promise<CircuitJob>) => async () =>
    inDialects(dialects, await caughtUp().then(job));

  const thenConnection = (change: ChangeRequest, job: () => Promise<CircuitJob>) =>
    engine.submit(change, onceCaughtUp(job), async ({ changeId, connectionId }) => ({
      ...(await getConnection(context, connectionId ?? '')),
      changeId,
    }));

  const thenId = (
    change: ChangeRequest,
    id: string,
    job: (store: typeof db, id: string) => Promise<CircuitJob>,
  ) =>
    engine.submit(
      change,
      onceCaughtUp(() => job(db, id)),
      ({ changeId }) => ({ id, changeId }),
    );

  return {
    caughtUp,
    withTunnels,
    create: (change, request) => thenConnection(change, () => createJob(context, request)),
    edit: (change, id, edit) => thenConnection(change, () => editJob(db, id, edit)),
    setEnabled: (change, id, enabled) => thenConnection(change, () => switchJob(db, id, enabled)),
    restart: (change, id) => thenConnection(change, () => restartJob(db, id)),
    reroute: (change, id, reroute) =>
      thenConnection(change, () => rerouteJob(context, withTunnels, id, reroute)),
    addLeaf: (change, id, leaf) => thenConnection(change, () => addLeafJob(db, id, leaf)),
    dropLeaf: (change, id, key) => thenConnection(change, () => dropLeafJob(db, id, key)),
    remove: (change, id) => thenId(change, id, removeJob),
    repair: (change, driftId) => thenId(change, driftId, repairJob),
    accept: (change, driftId) => thenId(change, driftId, acceptJob),
    putBack: (change, entryId) =>
      engine.submit(
        change,
        onceCaughtUp(() => putBackJob(context, entryId)),
        ({ changeId, connectionId }) => ({ id: connectionId ?? '', changeId }),
      ),
  };
}
