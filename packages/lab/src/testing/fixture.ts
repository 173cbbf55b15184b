import type { Value, Values } from '@atm-console/mib';
import { catalogue } from '@atm-console/mib/builtin';
import { onTestFinished } from 'vitest';
import { manualClock } from '../simulation/clock';
import type { DescriptorType } from '../spec/traffic';
import { startLab } from '../runtime/lab';
import type { DeviceSpec, TrunkSpec } from '../spec';
import { Manager } from './manager';

/** A lab on a driven clock, and a manager that gets its traps. Both end with the test. */
export async function labWith(devices: readonly DeviceSpec[], trunks: readonly TrunkSpec[] = []) {
  const clock = manualClock();
  const lab = await startLab({ devices, trunks }, { clock });
  const manager = await Manager.open();
  lab.sendTrapsTo(manager.address);
  onTestFinished(async () => {
    await lab.close();
    manager.close();
  });
  const device = lab.device(devices[0]?.name ?? '');
  return {
    lab,
    clock,
    manager,
    /** The first device, to which `get` and `set` speak. */
    device,
    get: (name: string) => manager.get(device, name),
    set: (values: Record<string, Value>) => manager.set(device, values),
  };
}

/** Varbinds for columns that share a prefix and an instance. */
export function row(
  prefix: string,
  instance: string | number,
  columns: Values,
): Record<string, Value> {
  return Object.fromEntries(
    Object.entries(columns).map(([name, value = '']) => [`${prefix}${name}.${instance}`, value]),
  );
}

export function descriptor(
  index: number,
  type: DescriptorType,
  parameters: readonly number[],
  category?: string,
) {
  return row('atm', index, {
    TrafficDescrType: catalogue.oid(type),
    ...Object.fromEntries(parameters.map((value, i) => [`TrafficDescrParam${i + 1}`, value])),
    ...(category && { ServiceCategory: category }),
    TrafficDescrRowStatus: 'createAndGo',
  });
}

/** A VCL for an instance of three arcs, and a VPL for one of two. */
export function link(instance: string, receive = 1, transmit = receive, more: Values = {}) {
  return row(instance.split('.').length === 3 ? 'atmVcl' : 'atmVpl', instance, {
    ReceiveTrafficDescrIndex: receive,
    TransmitTrafficDescrIndex: transmit,
    RowStatus: 'createAndGo',
    ...more,
  });
}
