import type { Level } from '@atm-console/atm';
import type { ConnectionKind, NewConnection } from '@atm-console/contract';
import { problemsAt, type Problems } from '../../../components/form/part';
import type { UrlState } from '../../../components/ui/location';
import {
  BEST_EFFORT,
  fullContractOf,
  trafficFieldOf,
  trafficValuesOf,
} from '../../../components/network/traffic-form/values';
import type { TrafficValues } from '../../../components/network/traffic-form/values';
import type { Sketch } from '../circuit-picture';
import {
  addressOf,
  BLANK_END,
  confirmsReserved,
  endFieldOf,
  endProblems,
  farEndRequestOf,
  identifierOf,
  localEnd,
  nearEndRequestOf,
  type EndValues,
} from '../form/end-values';
import {
  aalOf,
  aalProblems,
  aalValuesOf,
  retryOf,
  retryProblems,
  retryValuesOf,
} from '../form/settings-values';
import type { AalValues, Labels, RetryValues } from '../form/settings-values';
import { ANY_PATH, type PathValues } from '../form/path-values';
import { makesSoftPvcs } from '../soft-pvc-support';
import { canProvision, type Network } from '../use-network';
import type { AnyEnd } from '../../../components/network/connection-words';

/** All that has been entered. What the chosen kind has no use for is kept, but not sent. */
export type Draft = TrafficValues &
  Labels & {
    kind: ConnectionKind;
    level: Level;
    multipoint: boolean;
    from: EndValues;
    leaves: EndValues[];
    path: PathValues;
    retry: RetryValues;
    aal: AalValues;
    reason: string;
  };

/** A blank draft, with what a link to the wizard has chosen. */
export function newDraft({ kind, level, deviceId = '', portKey = '' }: UrlState): Draft {
  return {
    kind: kind === 'pvc' || kind === 'soft-pvc' || kind === 'terminated' ? kind : 'cross-connect',
    level: level === 'vp' ? 'vp' : 'vc',
    multipoint: false,
    from: { ...BLANK_END, deviceId, portKey },
    leaves: [BLANK_END],
    path: ANY_PATH,
    retry: retryValuesOf(null),
    aal: aalValuesOf(null),
    name: '',
    customer: '',
    notes: '',
    reason: '',
    ...trafficValuesOf(BEST_EFFORT),
  };
}

/** The next circuit of a batch: the same ports, customer and traffic, on new VPI/VCIs. */
export function anotherLike(draft: Draft): Draft {
  const afresh = (end: EndValues) => ({
    ...end,
    vpi: '',
    vci: '',
    vpiTyped: false,
    vciTyped: false,
  });
  return {
    ...draft,
    from: afresh(draft.from),
    leaves: draft.leaves.map(afresh),
    name: '',
    notes: '',
  };
}

export const canBranch = (kind: ConnectionKind) => kind === 'cross-connect' || kind === 'soft-pvc';
export const isMultipoint = ({ kind, multipoint }: Draft) => multipoint && canBranch(kind);
export const hasAal = ({ kind, level }: Draft) => kind === 'terminated' && level === 'vc';

/** The far ends that count for the chosen kind. */
export function leavesOf({ kind, multipoint, from, leaves }: Draft): EndValues[] {
  if (kind === 'terminated') return [];
  const counted = multipoint ? leaves : leaves.slice(0, 1);
  if (kind === 'soft-pvc') return counted;
  return counted.map((leaf) => localEnd(leaf, (kind === 'pvc' ? leaf : from).deviceId));
}

export function endsStepProblems(draft: Draft, network: Network): Problems {
  const { kind, level, from } = draft;
  const check = (path: string, end: EndValues) =>
    problemsAt(path, endProblems(end, level, network.portAt(end)));
  const device = network.deviceAt(from);

  if (!device || !canProvision(device)) return { 'from.deviceId': 'Choose a device.' };
  if (kind === 'soft-pvc' && !makesSoftPvcs(device)) {
    return { 'from.deviceId': `${device.name} cannot make soft PVCs. Choose another device.` };
  }
  return [
    check('from', from),
    ...leavesOf(draft).map((leaf, position) => check(`leaves.${position}`, leaf)),
    kind === 'soft-pvc' ? problemsAt('retry', retryProblems(draft.retry)) : {},
    hasAal(draft) ? problemsAt('aal', aalProblems(draft.aal)) : {},
  ].reduce((all, problems) => ({ ...all, ...problems }));
}

export function requestOf(draft: Draft, path?: string[]): NewConnection {
  const { kind, level, name, customer, notes, from } = draft;
  const ends = leavesOf(draft);
  const leaves = ends.map((leaf) => farEndRequestOf(leaf, level));
  return {
    kind,
    level,
    name,
    customer,
    notes,
    from: nearEndRequestOf(from, level),
    ...(isMultipoint(draft) ? { leaves } : { to: leaves[0] }),
    path,
    ...fullContractOf(draft),
    retry: kind === 'soft-pvc' ? retryOf(draft.retry) : undefined,
    aal: hasAal(draft) ? aalOf(draft.aal) : undefined,
    allowReservedVci: confirmsReserved([from, ...ends], level),
  };
}

/** What a soft PVC will call. Of a port's addresses, the server takes the first. */
export function calledAddresses(draft: Draft, network: Network): string[] {
  return leavesOf(draft).flatMap(
    (leaf) =>
      (leaf.byAddress ? addressOf(leaf) : network.portAt(leaf)?.atm?.softPvcAddresses[0]) ?? [],
  );
}

/** The input for a path in the request. */
export function fieldOf(path: string): string {
  return trafficFieldOf(endFieldOf(path.replace(/^to\./, 'leaves.0.')));
}

export function isTrafficField(field: string): boolean {
  return /^(category|traffic|reverseTraffic|path)\b/.test(field);
}

export function sketchOf(draft: Draft, network: Network): Sketch {
  const { kind, level } = draft;
  const drawn = (end: EndValues): AnyEnd => {
    const identifier = identifierOf(end, level);
    const isWhole = [identifier.vpi, level === 'vc' ? identifier.vci : 0].every(Number.isInteger);
    const place = end.byAddress
      ? { atmAddress: addressOf(end) }
      : {
          deviceId: end.deviceId,
          portKey: end.portKey,
          deviceName: network.deviceAt(end)?.name,
          portName: network.portAt(end)?.name,
        };
    return { ...place, ...(isWhole && identifier) };
  };
  return {
    kind,
    level,
    multipoint: isMultipoint(draft),
    from: drawn(draft.from),
    leaves: leavesOf(draft).map(drawn),
    aal: hasAal(draft) ? aalOf(draft.aal) : null,
  };
}
