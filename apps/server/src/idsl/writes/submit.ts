import type { ChangeEngine } from '../../changes/engine';
import type { Job, Plan } from '../../changes/model';
import type { ChangeRequest } from '../../http/router';
import { requireDevice } from '../../devices/repository';
import type { Db } from '../../store/schema';
import type { LiveShelf } from './target';

type ShelfPlanner = (target: LiveShelf) => Promise<Plan>;

export function shelfJob(db: Db, deviceId: string, plan: ShelfPlanner): Job {
  return {
    deviceIds: [deviceId],
    async plan(workbench) {
      const { name: deviceName } = await requireDevice(db, deviceId);
      return plan({ db, workbench, deviceId, deviceName });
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
