import type { Db } from '../../../platform/store';
import type { CircuitJob } from '../planning/job';
import { pvcJob } from '../pvc/existing';
import { requireConnection } from '../repository';
import { writing } from '../store';
import { existingJob, removalOf } from './existing';
import { planMoves, planTransition } from './transition';

export async function removeJob(db: Db, id: string): Promise<CircuitJob> {
  const row = await requireConnection(db, id);
  if (row.kind === 'pvc') {
    return pvcJob(db, row, ({ name, hops, guards }) => {
      const removals = hops.map(removalOf);
      return planMoves(
        removals.map(({ move }) => move),
        {
          title: `Delete ${name}`,
          connectionId: id,
          guards,
          warnings: removals.flatMap(({ warnings }) => warnings),
          commit: writing({ remove: hops.map((hop) => hop.row.id) }),
        },
      );
    });
  }

  return existingJob(db, id, (existing) => {
    const { move, warnings } = removalOf(existing);
    return planTransition(existing.device, move, {
      title: `Delete ${existing.name}`,
      connectionId: id,
      guards: existing.guards,
      warnings,
      commit: writing({ remove: [id] }),
    });
  });
}
