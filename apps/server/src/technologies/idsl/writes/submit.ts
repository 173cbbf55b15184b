import type { ChangeEngine, ChangeJob, Plan } from '../../../devices/changes';
import { requireDevice } from '../../../devices/registry';
import type { ChangeRequest } from '../../../platform/http';
import type { Db } from '../../../platform/store';
import type { LiveShelf } from './target';

type ShelfPlanner = (target: LiveShelf) => Promise<Plan>;

export function shelfJob(db: Db, deviceId: string, plan: ShelfPlanner): ChangeJob {
  return {
    deviceIds: [deviceId],
    async plan(planning) {
      const { name: deviceName } = await requireDevice(db, deviceId);
      return plan({ db, planning, deviceId, deviceName });
    },
  };
}

/** Runs a change on one shelf, and answers with its id, or with its plan for a dry run. */
export function submitter(db: Db, engine: ChangeEngine) {
  return (change: ChangeRequest, deviceId: string, plan: ShelfPlanner) =>
    engine.submit(
      change,
      () => shelfJob(db, deviceId, plan),
      ({ changeId }) => ({ changeId }),
    );
}
