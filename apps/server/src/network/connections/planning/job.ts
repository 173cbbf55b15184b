import type { ChangeJob, Plan, PlanningContext } from '../../../devices/changes';
import type { Dialects } from '../../inventory';

/** The live devices, and the dialects in which to read and plan their circuits. */
export interface CircuitPlanningContext extends PlanningContext {
  readonly dialects: Dialects;
}

export interface CircuitJob extends Omit<ChangeJob, 'plan'> {
  plan(planning: CircuitPlanningContext): Promise<Plan>;
}

export function inDialects(dialects: Dialects, job: CircuitJob): ChangeJob {
  return { ...job, plan: (planning) => job.plan({ ...planning, dialects }) };
}
