import type { AlarmType, Severity } from '@atm-console/contract';
import type { Whereabouts } from '../../store/schema/alarms';

/** Something that is wrong on a device now. An alarm is its history. */
export interface Condition<Type extends AlarmType = AlarmType> extends Whereabouts {
  readonly type: Type;
  /** Names the thing by what a renumbering of ports leaves as it was. */
  readonly resource: string;
  readonly severity: Severity;
  readonly subject: string;
  /** A change in it is news, so it holds no counter. */
  readonly detail: string;
  readonly ifIndex?: number;
  readonly connectionId?: string;
  readonly changeId?: string;
  readonly circuitId?: string;
  /** It may be about to end: an active alarm stays as it is, and none is raised. */
  readonly undecided?: boolean;
}
