import type { OperStatus } from '@atm-console/contract';
import type { Value } from '@atm-console/mib';
import type { Snapshot } from '../../devices/polling';
import {
  asOperStatus,
  asText,
  byInstance,
  slotAndPort,
  unlistedPort,
  type Interface,
} from '../../network/inventory';

const STATES: Partial<Record<Value, OperStatus>> = {
  end2endup: 'up',
  localUpEndToEndUnknown: 'up',
  end2endDown: 'down',
  localDown: 'down',
};

export const readStatus = (value: Value | undefined) => STATES[value ?? ''] ?? asOperStatus(value);

/** Gives the ports their interfaces: by the ILMI table, or else by a name such as "CSM 3/1". */
export async function bySlotAndPort(
  snapshot: Snapshot,
  interfaces: ReadonlyMap<string, Interface>,
  atmKeys: ReadonlySet<string>,
): Promise<Map<string, Interface>> {
  const ilmi = byInstance(await snapshot.rows('xylnatmILMIConfTable'));
  const ports = new Map<string, Interface>();

  for (const port of interfaces.values()) {
    const row = ilmi.get(port.key);
    const key = row
      ? `${row.xylnatmILMIConfSlot}.${row.xylnatmILMIConfPort}`
      : (/(?<![\d/])\d+\/\d+$/.exec(port.name)?.[0].replace('/', '.') ?? '');
    const isPort = atmKeys.has(key) && !ports.has(key);
    ports.set(isPort ? key : port.key, isPort ? { ...port, key, ...slotAndPort(key) } : port);
  }

  for (const { instance, values } of await snapshot.rows('xylnatmInterfaceConfTable')) {
    const alias = asText(values.xylnatmInterfaceDescription) ?? '';
    const oper = readStatus(values.xylnatmInterfaceOperStatus);
    const port = ports.get(instance) ?? { ...unlistedPort(instance), oper };
    const ownAddress = asText(values.xylnatmInterfaceAtmAddress);
    ports.set(instance, { ...port, alias: port.alias || alias, ownAddress });
  }
  return ports;
}
