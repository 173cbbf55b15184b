import type { Job } from '../../changes/model';
import { Problem } from '../../problem';
import type { Db } from '../../store/schema';
import { capitalised, linkName } from '../names';
import { existingJob, type Existing } from './existing';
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

/** A soft PVC on our link to quite another address may be a different customer's. */
function refuseStrangersCall({ circuit, survey: { softPvcs }, name }: Existing): void {
  if (circuit.kind !== 'soft-pvc' || softPvcs.length === 0) return;
  if (softPvcs.some((held) => circuit.leaves.some(({ address }) => address === held.address)))
    return;
  throw new Problem(
    409,
    `${capitalised(name)} now calls another address than was provisioned, so it may be someone else’s. Repair or accept its drift first.`,
  );
}
