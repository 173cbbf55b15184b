import type { Status } from '../ui/status';

/** The states of PNNI's hello protocol on a link. */
export const HELLO_STATES: Record<string, Status> = {
  down: { tone: 'bad', label: 'Down' },
  attempt: { tone: 'serious', label: 'Hears nothing' },
  oneWayInside: { tone: 'serious', label: 'One-way, inside' },
  oneWayOutside: { tone: 'serious', label: 'One-way, outside' },
  twoWayInside: { tone: 'good', label: 'Two-way, inside' },
  twoWayOutside: { tone: 'warning', label: 'Two-way, no common group' },
  commonOutside: { tone: 'good', label: 'Two-way, outside' },
};
