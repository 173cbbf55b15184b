import type { MapOverlay, TopologyNode, Trunk } from '@atm-console/contract';
import { countOf } from '../../components/ui/format';
import { formatShare, loadTone } from '../../components/map/looks';
import { SEVERITY_STATUSES } from '../../components/network/severity';
import type { Status } from '../../components/ui/status';

export function alarmStatus(
  overlay: MapOverlay | undefined,
  node: TopologyNode,
): Status | undefined {
  const alarms = overlay?.alarms.find(({ deviceId }) => deviceId === node.deviceId);
  if (!alarms) return undefined;
  const { count, worst } = alarms;
  return {
    tone: SEVERITY_STATUSES[worst].tone,
    label: `${countOf(count, 'alarm')}, ${count > 1 ? 'worst ' : ''}${worst}`,
  };
}

export function loadStatus(overlay: MapOverlay | undefined, { id }: Trunk): Status | undefined {
  const load = overlay?.loads.find(({ trunkId }) => trunkId === id);
  return load && { tone: loadTone(load.share), label: formatShare(load.share) };
}
