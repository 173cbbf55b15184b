import type { Severity } from '@atm-console/contract';
import type { Status } from '../ui/status';

export const SEVERITY_STATUSES: Record<Severity, Status> = {
  critical: { tone: 'bad', label: 'Critical' },
  major: { tone: 'serious', label: 'Major' },
  minor: { tone: 'warning', label: 'Minor' },
  warning: { tone: 'info', label: 'Warning' },
};
