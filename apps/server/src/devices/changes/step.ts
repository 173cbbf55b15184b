import type { SetRecord, StepState } from '@atm-console/contract';
import type { Values } from '@atm-console/mib';

/** One SET, on the row of this table that has the step's instance. */
export interface Write {
  readonly table: string;
  readonly values: Values;
}

/**
 * Takes one row from one state to another. `before` is the precondition and also the goal of the
 * undo; `after` is what must read back. Null means that the row does not exist. The SETs follow
 * from these and from what the row is found to be, so a step can be resumed from any point.
 */
export interface Step {
  readonly deviceId: string;
  /** In the imperative: "Create VCL ATM1/1 0/32". */
  readonly summary: string;
  readonly table: string;
  readonly instance: string;
  readonly before: Values | null;
  readonly after: Values | null;
  /** Columns that are sent but do not read back as sent: actions, and what the agent rewrites. */
  readonly unverified?: readonly string[];
  /** For a row that is made through another table with the same index, and what it then has. */
  readonly createVia?: Write & { readonly gives?: Values };
  /** What the row shows just after an action, for when the reply to that is lost. */
  readonly actedIf?: Values;
  /** Columns that the row shows only once the earlier steps are done. An undo restores them. */
  readonly hidden?: readonly string[];
  /** A column that has a value while something stands on the row. An undo then leaves it. */
  readonly inUseIf?: string;
  /** Rows and indexes without which the step cannot be undone. Later changes leave them alone. */
  readonly undoNeeds?: readonly { readonly table: string; readonly instance: string }[];
  /** The step changes nothing, but the next destroys its row, and its undo sets `before` again. */
  readonly remembers?: true;
  /** Nothing rides on the row, so an operator who reviewed the plan need not have seen the step. */
  readonly housekeeping?: true;
  /** No undo can bring back what it does away with: a call that it releases, counts that it clears. */
  readonly irreversible?: true;
  /** Its values mean nothing once the earlier steps are undone, so it needs no undo of its own. */
  readonly incidental?: true;
  /**
   * For the removal of a row that the agent may keep for an SVC, on this link. The agent may refuse
   * the removal, and an undo makes the row again only if the link still exists, as a PVC's does.
   */
  readonly possibleSvc?: { readonly table: string; readonly instance: string };
  /** The agent may drop the row once it has acted on it. */
  readonly mayVanish?: true;
  /** Takes its place on an agent that cannot keep a row out of service. */
  readonly withoutSuspension?: Pick<
    Step,
    'summary' | 'before' | 'after' | 'unverified' | 'undoNeeds'
  >;
}

/** What must stay true of a device for the steps to mean what they did: a port's name, say. */
export interface Guard {
  readonly deviceId: string;
  readonly table: string;
  readonly instance: string;
  readonly values: Values;
}

/** A step, and the journal of what was done about it. */
export interface JournalEntry {
  step: Step;
  state: StepState;
  readonly sets: SetRecord[];
  /** The row as last read after one of our SETs, in case the agent stored other values. */
  seen?: Values;
  /** What the step's hidden columns turned out to hold. */
  revealed?: Values;
  /** Columns that the step alters, and that have no earlier value to go back to. */
  unrestorable?: string[];
}

/** Why a step, or its undo, could not be finished. */
export class StepFailure extends Error {
  override readonly name = 'StepFailure';
  /** "doubt" is for an action, which leaves nothing to undo and may or may not have happened. */
  readonly kind: 'silence' | 'refusal' | 'conflict' | 'doubt';

  constructor(kind: StepFailure['kind'], message: string, options?: ErrorOptions) {
    super(message, options);
    this.kind = kind;
  }
}
