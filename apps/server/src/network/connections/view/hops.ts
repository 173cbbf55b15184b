import type { ConnectionHop } from '@atm-console/contract';
import { freshnessOf } from '../../../devices/registry';
import type { Context } from '../../../platform/context';
import { selectByKeys } from '../../../platform/store';
import { openTrunkPorts } from '../chains/trunk-ports';
import type { HopView } from '../schema';

/** Gives a function that adds devices and trunks to the hops of any one of these PVCs. */
export async function hopPresenter(context: Context, all: readonly HopView[]) {
  const deviceIds = all.map(({ deviceId }) => deviceId);
  const rows = await selectByKeys(deviceIds, (batch) =>
    context.db
      .selectFrom('devices')
      .select(['id', 'name', 'polled_at', 'problem'])
      .where('id', 'in', batch),
  );
  const devices = new Map(
    rows.map(({ id, name, polled_at, problem }) => [
      id,
      { name, ...freshnessOf(context, 'status', polled_at, problem) },
    ]),
  );
  const trunks = openTrunkPorts(context.db);
  await trunks.load(deviceIds);

  function present(
    { deviceId, entry, exit, state, drift }: HopView,
    next?: HopView,
  ): ConnectionHop {
    const { name: deviceName = '', stale = true } = devices.get(deviceId) ?? {};
    const far = exit && trunks.farPortOf(deviceId, exit.portKey);
    const leadsOn = far && far.deviceId === next?.deviceId && far.portKey === next.entry?.portKey;
    return {
      deviceId,
      deviceName,
      entry: entry && { ...entry, deviceId, deviceName },
      exit: exit && { ...exit, deviceId, deviceName },
      trunkId: leadsOn ? far.trunkId : null,
      state,
      drift,
      stale,
    };
  }

  return (views: readonly HopView[]) => {
    const hops = views.map((view, position) => present(view, views[position + 1]));
    const [oldest] = views.map(({ deviceId }) => devices.get(deviceId)?.polledAt ?? '').sort();
    const stale = hops.some((hop) => hop.stale);
    return {
      hops,
      freshness: oldest === undefined ? undefined : { stale, polledAt: oldest || null },
    };
  };
}
