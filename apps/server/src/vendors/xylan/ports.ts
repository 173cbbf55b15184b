import { lineCellRate } from '@atm-console/atm';
import type { XylanPort } from '@atm-console/contract';
import { talliesOf } from '../../counters';
import type { NetworkContext } from '../../inventory/dialects';
import { inventoryOf, portName } from '../../inventory/inventory';
import type { Inventory } from '../../inventory/model';
import { asNumber } from '../../inventory/values';
import type { Snapshot } from '../../polling/model';
import { PORT_STATISTICS } from './counters';

export function cellRateOf({ ports }: Inventory, portKey: string): number | null {
  const speed = ports.get(portKey)?.speed;
  return speed ? lineCellRate(speed) : null;
}

export async function portsOf(context: NetworkContext, snapshot: Snapshot): Promise<XylanPort[]> {
  const inventory = await inventoryOf(context.dialects, snapshot);
  const rows = await talliesOf(context, snapshot, PORT_STATISTICS);
  return rows.map(({ instance: portKey, values, tallies }) => ({
    portKey,
    portName: portName(inventory, portKey),
    alias: inventory.ports.get(portKey)?.alias ?? '',
    cellRate: cellRateOf(inventory, portKey),
    remainingIn: asNumber(values.xylnatmInterfaceStatRemainingRxBandwidth) ?? null,
    remainingOut: asNumber(values.xylnatmInterfaceStatRemainingTxBandwidth) ?? null,
    tallies,
  }));
}
