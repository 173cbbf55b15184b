import type { Job, Plan, Workbench } from '../../changes/model';
import type { Dialects } from '../../inventory/dialects';

/** The live devices, and the dialects in which to read and plan their circuits. */
export interface CircuitWorkbench extends Workbench {
  readonly dialects: Dialects;
}

export interface CircuitJob extends Omit<Job, 'plan'> {
  plan(workbench: CircuitWorkbench): Promise<Plan>;
}

export function inDialects(dialects: Dialects, job: CircuitJob): Job {
  return { ...job, plan: (workbench) => job.plan({ ...workbench, dialects }) };
}
