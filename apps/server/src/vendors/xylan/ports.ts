import { lineCellRate } from '@atm-console/atm';
import type { XylanPort } from '@atm-console/contract';
import type { Snapshot } from '../../devices/polling';
import { talliesOf } from '../../monitoring/counters';
import {
  asNumber,
  inventoryOf,
  portName,
  type Inventory,
  type NetworkContext,
} from '../../network/inventory';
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
