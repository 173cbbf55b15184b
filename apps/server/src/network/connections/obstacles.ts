import { describeTraffic, trafficOf } from '@atm-console/atm';
import type { Inventory } from '../inventory';
import { descriptorsOf, type Intent } from './circuit';
import { linkName } from './names';
import { vanishedPorts } from './ports';
import type { Holding } from './holding';

/** Why a circuit cannot be made again as it is on record, if it cannot. */
export function obstacleTo(intent: Intent, inventory: Inventory, holding: Holding): string | null {
  const { circuit } = intent;
  const { dialect } = inventory;
  const [port] = vanishedPorts(intent, inventory);
  if (port) return portIsGone(port);

  const [taken] = holding.taken;
  if (taken)
    return `${linkName(inventory, taken.place)} is now used by another connection. Delete one of the two.`;
  if (circuit.kind === 'soft-pvc' && !dialect.softPvcs) return 'The device cannot make soft PVCs.';
  if (circuit.hasVendorTraffic && !holding.found)
    return 'Its traffic descriptor was of a vendor’s own type, which the console cannot make. Make it on the device.';

  const unfit = descriptorsOf(circuit).find((one) => !dialect.canHold(one));
  return unfit
    ? `The device’s traffic descriptors cannot hold ${describeTraffic(trafficOf(unfit))}.`
    : null;
}

export function portIsGone(name: string): string {
  return `The device no longer has port ${name}. Put its card back, or map it to another port.`;
}
