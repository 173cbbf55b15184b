import type { Job } from '../../changes/model';
import type { Db } from '../../store/schema';
import { linkName } from '../names';
import { existingJob, refuseStrangersCall } from './existing';
import { planTransition } from './transition';

export function removeJob(db: Db, id: string): Promise<Job> {
  return existingJob(db, id, (existing) => {
    const { device, circuit, survey, name, guards } = existing;
    refuseStrangersCall(existing);
    const left = [...survey.taken, ...survey.doubtful];

    return planTransition(
      device,
      { current: circuit, wanted: null, setsTraffic: false },
      {
        title: `Delete ${name}`,
        connectionId: id,
        guards,
        warnings: left.map(
          ({ place }) =>
            `${linkName(device.inventory, place)} is not this connection’s alone, and is left as it is.`,
        ),
        commit: (trx) => trx.deleteFrom('connections').where('id', '=', id).execute(),
      },
    );
  });
}
