import type { Change, ChangeState, SetRecord, StepState } from '@atm-console/contract';
import { IconArrowBackUp, IconProgress } from '@tabler/icons-react';
import type { Status } from '../../components/ui/status';

export const CHANGE_STATUSES: Record<ChangeState, Status> = {
  running: { tone: 'info', label: 'Running', icon: IconProgress },
  applied: { tone: 'good', label: 'Applied' },
  'rolled-back': { tone: 'warning', label: 'Rolled back', icon: IconArrowBackUp },
  'needs-attention': { tone: 'bad', label: 'Needs attention' },
};

/** A change that was dismissed is stored as rolled back, but the console did not undo it. */
export function statusOf({ state, dismissedBy }: Change): Status {
  return dismissedBy ? { tone: 'neutral', label: 'Dismissed' } : CHANGE_STATUSES[state];
}

export const STEP_STATUSES: Record<StepState, Status> = {
  pending: { tone: 'neutral', label: 'Not started' },
  started: { tone: 'info', label: 'Started', icon: IconProgress },
  done: { tone: 'good', label: 'Done' },
  failed: { tone: 'bad', label: 'Failed' },
  undone: { tone: 'neutral', label: 'Undone', icon: IconArrowBackUp },
};

export const SET_STATUSES: Record<SetRecord['outcome'], Status> = {
  sent: { tone: 'info', label: 'Sent', icon: IconProgress },
  accepted: { tone: 'good', label: 'Accepted' },
  refused: { tone: 'bad', label: 'Refused' },
  'request-lost': { tone: 'warning', label: 'Request lost' },
  'reply-lost': { tone: 'warning', label: 'Took effect, reply lost' },
  unknown: { tone: 'serious', label: 'Outcome not known' },
};
