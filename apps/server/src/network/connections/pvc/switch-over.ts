import type { Step } from '../../../devices/changes';
import type { DeviceAt } from '../planning/live';

const [MAKE, SWITCH, BREAK] = [0, 1, 2];

/**
 * Orders a reroute's steps so that the new path stands before the old one is touched, and the old
 * one is cleared away only when the cells have left it. In between, the `pivots`, which are the
 * devices on which both paths share a link, move that link from one cross-connect to the other.
 */
export function makeBeforeBreak(
  steps: readonly Step[],
  pivots: ReadonlySet<string>,
  deviceAt: DeviceAt,
): Step[] {
  const linkOf = ({ deviceId, instance }: Step) => `${deviceId} ${instance}`;
  const rowsWhere = (test: (step: Step) => boolean) =>
    new Set(steps.filter((step) => !step.housekeeping && test(step)).map(linkOf));
  const [made, removed] = [rowsWhere(({ before }) => !before), rowsWhere(({ after }) => !after)];

  function phaseOf(step: Step): number {
    const { crossConnects } = deviceAt(step.deviceId).inventory.dialect.tables;
    const isJoin = crossConnects.some((table) => table === step.table);
    const isRemade = made.has(linkOf(step)) && removed.has(linkOf(step));
    if (isRemade || (isJoin && pivots.has(step.deviceId))) return SWITCH;
    return step.after === null || step.remembers ? BREAK : MAKE;
  }
  return steps.toSorted((a, b) => phaseOf(a) - phaseOf(b));
}
