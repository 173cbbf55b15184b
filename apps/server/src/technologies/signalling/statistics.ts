import type { BothWays, SignallingPort } from '@atm-console/contract';
import type { ColumnName } from '@atm-console/mib';
import type { Snapshot } from '../../devices/polling';
import { talliesOf, type TalliedTable } from '../../monitoring/counters';
import { inventoryOf, portName, type NetworkContext } from '../../network/inventory';

type CounterColumn = ColumnName<'atmSigStatTable'>;

/** Far more messages than any signalling channel carries in a second. */
const MOST_MESSAGES = 10_000;

export const CALL_STATISTICS: TalliedTable = {
  table: 'atmSigStatTable',
  mostPerSecond: () => MOST_MESSAGES,
};

export async function statisticsOf(
  context: NetworkContext,
  snapshot: Snapshot,
): Promise<SignallingPort[]> {
  const inventory = await inventoryOf(context.dialects, snapshot);
  const rows = await talliesOf(context, snapshot, CALL_STATISTICS);

  return rows.map(({ instance: portKey, tallies }) => {
    const tally = (counter: CounterColumn) => tallies[counter] ?? null;
    const both = (received: CounterColumn, sent: CounterColumn): BothWays => ({
      received: tally(received),
      sent: tally(sent),
    });
    return {
      portKey,
      portName: portName(inventory, portKey),
      alias: inventory.ports.get(portKey)?.alias ?? '',
      attempts: both('atmSigDetectSetupAttempts', 'atmSigEmitSetupAttempts'),
      connected: both('atmSigInEstabls', 'atmSigOutEstabls'),
      failures: {
        noRoute: both('atmSigDetectUnavailRoutes', 'atmSigEmitUnavailRoutes'),
        noResources: both('atmSigDetectUnavailResrcs', 'atmSigEmitUnavailResrcs'),
        calledParty: both('atmSigDetectCldPtyEvents', 'atmSigEmitCldPtyEvents'),
        callingParty: both('atmSigDetectClgPtyEvents', 'atmSigEmitClgPtyEvents'),
        badMessages: both('atmSigDetectMsgErrors', 'atmSigEmitMsgErrors'),
        timeOuts: both('atmSigDetectTimerExpireds', 'atmSigEmitTimerExpireds'),
        restarts: both('atmSigDetectRestarts', 'atmSigEmitRestarts'),
      },
      linkResets: tally('atmSigSSCOPConEvents'),
      linkErrors: tally('atmSigSSCOPErrdPdus'),
    };
  });
}
