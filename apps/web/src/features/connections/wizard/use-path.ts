import { bookedRate } from '@atm-console/atm';
import { useApi } from '../../../api';
import { fullContractOf } from '../../../components/network/traffic-form/values';
import { chosenPath, trunkIdsOf } from '../form/path-values';
import { leavesOf, type Draft } from './draft';

/** The paths that could carry a drafted PVC as it stands, and the one that it would take. */
export function usePath(draft: Draft) {
  const { kind, level, from, path } = draft;
  const [to] = leavesOf(draft);
  const { traffic, reverseTraffic } = fullContractOf(draft);
  const isNeeded =
    kind === 'pvc' && Boolean(from.portKey && to?.portKey) && to?.deviceId !== from.deviceId;
  const query = {
    from: from.deviceId,
    fromPort: from.portKey,
    to: to?.deviceId ?? '',
    toPort: to?.portKey,
    level,
    category: traffic.category,
    forward: bookedRate(traffic),
    backward: bookedRate(reverseTraffic),
    cdvt: Boolean(traffic.cdvt ?? reverseTraffic.cdvt),
    avoid: path.avoid.join(),
  };
  const proposals = useApi(
    'GET /connections/paths',
    { query },
    { enabled: isNeeded, keepPrevious: true },
  );

  /** Nothing unless the operator has steered it: the server then chooses, and says if it cannot. */
  async function trunkIds(): Promise<string[] | undefined> {
    if (!isNeeded || (!path.chosen && path.avoid.length === 0)) return undefined;
    const { data } = await proposals.refetch({ throwOnError: true });
    const taken = chosenPath(path, data?.paths);
    if (!taken) throw new Error(data?.problem ?? 'There is no path.');
    return trunkIdsOf(taken);
  }

  return {
    isNeeded,
    proposals,
    chosen: isNeeded ? chosenPath(path, proposals.data?.paths) : undefined,
    trunkIds,
  };
}
