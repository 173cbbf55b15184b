import { collides, firstFreeIdentifier, type Identifier, type Level } from '@atm-console/atm';
import { fieldProblem } from '../../../platform/problem';
import type { Db } from '../../../platform/store';
import type { CircuitPlanningContext } from '../planning/job';
import type { DeviceAt } from '../planning/live';
import type { Leg, ManagedEnd } from './trunk-graph';

export interface PvcPlanning {
  readonly db: Db;
  readonly planning: CircuitPlanningContext;
  readonly deviceAt: DeviceAt;
}

/**
 * A VPI/VCI for a trunk that both its live ends take and have free. `spokenFor` holds any that the
 * same change is about to use there.
 */
export async function freeOn(
  bench: PvcPlanning,
  leg: Leg,
  level: Level,
  spokenFor: readonly Identifier[] = [],
) {
  const { planning, deviceAt } = bench;
  const ends = [leg.exit, leg.entry].map((end) => ({ ...end, device: deviceAt(end.deviceId) }));
  for (const { device, portKey } of ends) await device.readPort(portKey);
  const limits = ends.map(({ device, portKey }) => device.inventory.ports.get(portKey)?.limits);
  const least = (name: 'maxVpi' | 'maxVci') => Math.min(...limits.map((one) => one?.[name] ?? -1));
  const range = { maxVpi: least('maxVpi'), maxVci: least('maxVci') };

  const taken = async () => [
    ...(await takenAt(bench, leg.exit)),
    ...(await takenAt(bench, leg.entry)),
  ];
  const passedOver = [...spokenFor];
  // Signalling hands out channels in path 0, and would take ours while a switch had lost it.
  const callsPath = leg.trunk.kind === 'physical' ? [{ vpi: 0 }] : [];

  for (;;) {
    const inUse = [...(await taken()), ...passedOver];
    const candidate =
      firstFreeIdentifier(level, [...inUse, ...callsPath], range) ??
      firstFreeIdentifier(level, inUse, range);
    if (!candidate) {
      const where = ends.map(({ device, portName }) => `${device.name} ${portName}`);
      const message = `No ${level === 'vc' ? 'VPI/VCI' : 'VPI'} is free at both ${where.join(' and ')}.`;
      throw fieldProblem(409, { field: 'path', message });
    }

    for (const { device, portKey } of ends) await device.readAround([{ portKey, ...candidate }]);
    const isUnsettled = ends.some(({ device, portKey }) =>
      device.inventory.dialect
        .linkRows({ portKey, ...candidate })
        .some(({ table, instance }) => planning.isUnsettled(device.id, table, instance)),
    );
    if (!isUnsettled && !(await taken()).some((other) => collides(other, candidate)))
      return candidate;
    passedOver.push(candidate);
  }
}

/** The port's links, whoever made them, and those that an absent connection will need again. */
async function takenAt(
  { db, deviceAt }: PvcPlanning,
  { deviceId, portKey }: ManagedEnd,
): Promise<Identifier[]> {
  const kept = await db
    .selectFrom('connection_links')
    .select(['vpi', 'vci'])
    .where('device_id', '=', deviceId)
    .where('port_key', '=', portKey)
    .execute();
  const held = [...deviceAt(deviceId).inventory.links.values()].map(({ place }) => place);
  return [
    ...held.filter((place) => place.portKey === portKey),
    ...kept.map(({ vpi, vci }) => ({ vpi, vci: vci ?? undefined })),
  ];
}
