import type { Watch } from '../../devices/polling';
import { isHeld } from '../../monitoring/counters';
import { MINUTE_MS } from '../../platform/clock';

/** Calls and failures come and go without a trap, and their tables are empty in between. */
export const WATCHES: readonly Watch[] = [
  { table: 'atmSvcVcCrossConnectTable', columns: ['atmSvcVcCrossConnectCreationTime'] },
  { table: 'atmSvcVpCrossConnectTable', columns: ['atmSvcVpCrossConnectCreationTime'] },
  { table: 'atmVclAddrTable', columns: ['atmVclAddrType'] },
  { table: 'atmCurrentlyFailingPVclTable' },
  { table: 'atmCurrentlyFailingPVplTable' },
  {
    table: 'atmInterfaceExtTable',
    columns: [
      'atmIntfIlmiFsmState',
      'atmIntfCurrentlyFailingPVpls',
      'atmIntfCurrentlyFailingPVcls',
    ],
    only: (_, state) => isHeld(state),
  },
  { table: 'atmIfRegisteredAddrTable', everyMs: 5 * MINUTE_MS },
];
