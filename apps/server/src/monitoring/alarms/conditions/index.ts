import { unsettledChanges } from '../../../devices/changes';
import type { Update } from '../../../devices/polling';
import { loadPorts } from '../../../network/inventory';
import type { AlarmRules } from '../registry';
import { circuitFaults } from './circuits';
import type { Condition } from './condition';
import { changesLeft, unreachability } from './device';
import { portMapOf } from './port-map';
import { portsDown } from './ports';
import { lostConfiguration, replacement } from './record';

/** What is wrong on a device. Its cost follows the number of ports and faults, not of links. */
export async function conditionsOf(update: Update, rules: AlarmRules): Promise<Condition[]> {
  const { db, device } = update;
  const own = [
    ...unreachability(device),
    ...replacement(device),
    ...changesLeft(device.id, await unsettledChanges(db, device.id)),
  ];
  if (device.state !== 'reachable') return own;

  const circuitIds = await Promise.all(rules.circuitIds.map((labels) => labels.read(update)));
  const ports = portMapOf(
    await loadPorts(db, device.id),
    await update.rows('ifStackTable'),
    new Map(circuitIds.flat()),
  );
  const registered: Condition[][] = [];
  for (const source of rules.sources) registered.push(await source.find(update, ports));
  return [
    ...own,
    ...portsDown(ports, rules.portSeverities),
    ...registered.flat(),
    ...(await lostConfiguration(db, device.id)),
    ...(await circuitFaults(rules.dialects, update, ports)),
  ];
}
