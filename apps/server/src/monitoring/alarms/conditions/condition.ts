import type { AlarmType, Severity } from '@atm-console/contract';
import type { Whereabouts } from '../schema';

/** Something that is wrong on a device now. An alarm is its history. */
export interface Condition<Type extends AlarmType = AlarmType> extends Whereabouts {
  readonly type: Type;
  /** Identifies what is faulty, in a way that survives a renumbering of ports. */
  readonly resource: string;
  readonly severity: Severity;
  readonly subject: string;
  /** A change of this text is announced, so it must not contain a counter. */
  readonly detail: string;
  readonly ifIndex?: number;
  readonly connectionId?: string;
  readonly changeId?: string;
  readonly circuitId?: string;
  /** The condition may be about to end. An active alarm is kept, but no new one is raised. */
  readonly undecided?: boolean;
}
