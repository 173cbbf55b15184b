import type { PlanPreview } from '@atm-console/contract';
import { createHash } from 'node:crypto';
import { fromJson } from '../../platform/store';
import type { DeviceChannel } from './channel';
import { adapted } from './creation';
import type { Plan } from './model';
import { snmpsetCommand } from './snmpset';
import { expectedWrites } from './writes';

type ChannelOf = (deviceId: string) => DeviceChannel;

/**
 * Stands for the existing rows that a plan alters or removes, for its choices, and for the boxes
 * that it is sent to. New rows are left out, since their indexes are only taken when the change runs.
 */
export function digestOf({ steps, choices }: Plan, channelOf: ChannelOf): string {
  const affected = steps
    .filter(({ before, housekeeping }) => before !== null && !housekeeping)
    .map(({ deviceId, table, instance, after }) => [deviceId, table, instance, after === null]);
  const boxes = new Set(steps.map(({ deviceId }) => channelOf(deviceId).device.box_key));
  return createHash('sha256')
    .update(JSON.stringify([affected, choices, [...boxes]]))
    .digest('base64url')
    .slice(0, 22);
}

export function previewOf(plan: Plan, channelOf: ChannelOf): PlanPreview {
  return {
    title: plan.title,
    interruptsTraffic: plan.interruptsTraffic ?? false,
    warnings: [...(plan.warnings ?? [])],
    digest: digestOf(plan, channelOf),
    steps: plan.steps.map((planned) => {
      const { device, creations, catalogue } = channelOf(planned.deviceId);
      const step = adapted(planned, creations);
      const agent = { ...device, snmp: fromJson(device.snmp) };
      const writes = expectedWrites(catalogue, step, creations.preferred(step.table));
      const commands = writes.map((write) =>
        snmpsetCommand(catalogue, agent, write, step.instance),
      );
      return { ...step, deviceName: device.name, commands };
    }),
  };
}
