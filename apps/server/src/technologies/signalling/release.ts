import { formatAtmAddress } from '@atm-console/atm';
import type { Call } from '@atm-console/contract';
import type { ChangeJob } from '../../devices/changes';
import { instanceOf, nameOf, type NetworkContext } from '../../network/inventory';
import { notFound, Problem } from '../../platform/problem';
import { callsOf, endsOf, SVC_TABLES } from './calls';
import { connectionName, loadDeviceView } from './device-view';

const CALL_KEY = /^(?:vc-\d{1,10}(?:\.\d{1,10}){6}|vp-\d{1,10}(?:\.\d{1,10}){4})$/;

export function releaseJob(context: NetworkContext, deviceId: string, key: string): ChangeJob {
  if (key.startsWith('link-')) {
    const detail = 'This call has no cross-connect row here, so it cannot be released here.';
    throw new Problem(422, `${detail} Release it on a switch that it passes through.`);
  }
  if (!CALL_KEY.test(key)) throw notFound('call', key);
  const level = key.startsWith('vc') ? 'vc' : 'vp';
  const instance = key.slice('vc-'.length);
  const { table, created, status } = SVC_TABLES[level];
  const ends = endsOf(level, instance);

  // Numbers are used again, so the addresses in the warning must be those of the live call.
  const scopes = [
    { table, instance },
    ...ends.map((end) => ({
      table: level === 'vc' ? 'atmVclTable' : 'atmVplTable',
      instance: instanceOf(end),
    })),
    ...(level === 'vc' ? ends : []).map((end) => ({
      table: 'atmVclAddrTable',
      prefix: instanceOf(end),
    })),
  ];

  return {
    deviceIds: [deviceId],
    async plan(planning) {
      await planning.read(deviceId, scopes);
      const view = await loadDeviceView(context, deviceId);
      const { name } = view.snapshot.device;
      const call = (await callsOf(view)).find((candidate) => candidate.key === key);
      const live = await planning.readRow(deviceId, table, instance);
      if (!call || !live) throw new Problem(404, `${name} has no such call. It may have ended.`);
      if (!call.releasable) throw new Problem(422, `${name} does not let its calls be released.`);

      const summary = `Release the call between ${ends.map((end) => nameOf(view.inventory, end)).join(' and ')}`;
      const before = {
        [status]: live[status],
        ...(created in live && { [created]: live[created] }),
      };
      return {
        title: `${summary} on ${name}`,
        steps: [{ deviceId, summary, table, instance, before, after: null, irreversible: true }],
        // A plan that was reviewed must not be applied to a later call that has the same row.
        choices: [String(live[created]), ...call.calling, ...call.called],
        warnings: warningsOf(call),
        interruptsTraffic: true,
        connectionId: call.connection?.id,
        sideEffects: scopes.map((scope) => ({ ...scope, deviceId })),
      };
    },
  };
}

function warningsOf({ kind, calling, called, connection }: Call): string[] {
  const parties = (word: string, addresses: readonly string[]) =>
    addresses.length > 0 ? ` ${word} ${addresses.map(formatAtmAddress).join(', ')}` : '';
  return [
    `The call${parties('from', calling)}${parties('to', called)} is cleared from end to end, and this cannot be undone.`,
    kind === 'soft-pvc'
      ? 'It belongs to a soft PVC, which will call again by itself.'
      : 'Only its caller can set it up again. If that is a soft PVC on another switch, it will do so by itself.',
    ...(connection ? [`This affects ${connectionName(connection)}.`] : []),
  ];
}
