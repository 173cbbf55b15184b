import type { Plan } from '../../../devices/changes';
import type { PlannedStep, Transition } from '../../inventory';
import { placesOf } from '../circuit';
import { noteOwnDescriptors } from '../own-descriptors';
import { sideEffectsOf, type LiveDevice } from '../planning/live';
import { portWarnings } from '../planning/warnings';

type Details = Omit<Plan, 'steps' | 'interruptsTraffic' | 'sideEffects'>;

export interface Move extends Transition {
  readonly device: LiveDevice;
}

/** The plan of the change engine that takes a circuit through a transition on its device. */
export function planTransition(device: LiveDevice, transition: Transition, details: Details) {
  return planMoves([{ device, ...transition }], {
    ...details,
    title: `${details.title} on ${device.name}`,
  });
}

/** One plan for transitions on any devices, which follow one another in the order of the moves. */
export async function planMoves(moves: readonly Move[], details: Details): Promise<Plan> {
  const plans: DevicePlan[] = [];
  for (const device of new Set(moves.map((move) => move.device)))
    plans.push(
      await planOn(
        device,
        moves.filter((move) => move.device === device),
      ),
    );
  const steps = plans.flatMap((plan) => plan.steps);

  return {
    ...details,
    steps,
    interruptsTraffic: steps.some(stopsTraffic),
    warnings: [
      ...(details.warnings ?? []),
      ...plans.flatMap(({ device, warnings }) =>
        plans.length > 1 ? warnings.map((warning) => `On ${device.name}, ${warning}`) : warnings,
      ),
    ],
    sideEffects: plans.flatMap((plan) => plan.sideEffects),
    async commit(db, changeId) {
      for (const { device, newDescriptors } of plans)
        await noteOwnDescriptors(db, device.id, newDescriptors);
      await details.commit?.(db, changeId);
    },
  };
}

type DevicePlan = Awaited<ReturnType<typeof planOn>>;

async function planOn(device: LiveDevice, transitions: readonly Transition[]) {
  const { steps, newDescriptors, warnings } = await device.plan(transitions);
  const { id: deviceId, inventory } = device;
  const wanted = transitions.flatMap((transition) => transition.wanted ?? []);
  const circuits = [...transitions.flatMap(({ current }) => current ?? []), ...wanted];
  const builds = steps.some(({ before }) => before === null);
  return {
    device,
    newDescriptors,
    steps: steps.map((step) => ({ ...step, deviceId })),
    warnings: [
      ...warnings,
      ...(builds ? wanted.flatMap((circuit) => portWarnings(inventory, circuit)) : []),
    ],
    sideEffects: sideEffectsOf(inventory, circuits.flatMap(placesOf)).map((scope) => ({
      ...scope,
      deviceId,
    })),
  };
}

function stopsTraffic({ before, after, housekeeping }: PlannedStep): boolean {
  if (housekeeping || before === null) return false;
  if (after === null) return true;
  return Object.entries(after).some(
    ([column, value]) => before[column] !== value && (value === 'down' || value === 'notInService'),
  );
}
