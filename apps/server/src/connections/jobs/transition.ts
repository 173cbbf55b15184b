import type { Plan } from '../../changes/model';
import type { Guard } from '../../changes/step';
import type { Db } from '../../store/schema';
import { placesOf } from '../circuit';
import { noteOwnDescriptors } from '../own-descriptors';
import { sideEffectsOf, type LiveDevice } from '../planning/live';
import type { Transition } from '../planning/plan-circuit';
import type { PlannedStep } from '../planning/reconcile';
import { portWarnings } from '../planning/warnings';

interface Details {
  /** Without the device: "Delete soft PVC “Depot 7”". */
  readonly title: string;
  readonly connectionId?: string;
  readonly createsConnection?: true;
  readonly guards: readonly Guard[];
  readonly warnings?: readonly string[];
  readonly commit?: (db: Db) => Promise<unknown>;
}

/** The plan of the change engine that takes a circuit through a transition. */
export async function planTransition(
  device: LiveDevice,
  transition: Transition,
  details: Details,
): Promise<Plan> {
  const { current, wanted } = transition;
  const { steps, newDescriptors } = await device.plan(transition);
  const { id: deviceId, inventory } = device;
  const places = [current, wanted].flatMap((circuit) => (circuit ? placesOf(circuit) : []));
  const builds = wanted && steps.some(({ before }) => before === null);

  return {
    ...details,
    title: `${details.title} on ${device.name}`,
    steps: steps.map((step) => ({ ...step, deviceId })),
    interruptsTraffic: steps.some(stopsTraffic),
    warnings: [...(details.warnings ?? []), ...(builds ? portWarnings(inventory, wanted) : [])],
    sideEffects: sideEffectsOf(inventory, places).map((scope) => ({ ...scope, deviceId })),
    async commit(db) {
      await noteOwnDescriptors(db, deviceId, newDescriptors);
      await details.commit?.(db);
    },
  };
}

function stopsTraffic({ before, after, housekeeping }: PlannedStep): boolean {
  if (housekeeping || before === null) return false;
  if (after === null) return true;
  return Object.entries(after).some(
    ([column, value]) => before[column] !== value && (value === 'down' || value === 'notInService'),
  );
}
