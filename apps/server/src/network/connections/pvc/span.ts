import { bookedRate } from '@atm-console/atm';
import { Problem } from '../../../platform/problem';
import { fromJson } from '../../../platform/store';
import type { CircuitRow, EndView, HopView } from '../schema';
import type { TrunkGraph } from './trunk-graph';
import { hopsOf } from './existing';
import type { Terminal } from './layout';
import { portId, type Demand } from './paths';

export interface Switched extends HopView {
  readonly entry: EndView;
  readonly exit: EndView;
}

/** The part of a PVC that a reroute can move: from its first cross-connect to its last. */
export interface Span {
  readonly hops: readonly Switched[];
  readonly ends: readonly [Terminal, Terminal];
  readonly demand: Demand;
}

export function spanOf(row: CircuitRow, avoid: readonly string[]): Span {
  if (row.kind !== 'pvc')
    throw new Problem(422, 'Only a PVC over several switches can be rerouted.');
  const hops = hopsOf(row).filter(
    (hop): hop is Switched => hop.entry !== null && hop.exit !== null,
  );
  const [first, last] = [hops[0], hops.at(-1)];
  if (!first || !last || first === last)
    throw new Problem(
      422,
      'This PVC has one cross-connect, and so no trunk that it could do without.',
    );
  const { traffic, reverseTraffic } = fromJson(row.data);
  if (!traffic || !reverseTraffic)
    throw new Problem(
      422,
      'The traffic of this PVC is not known, so it cannot be made on other switches. Change its traffic first.',
    );

  const terminal = (deviceId: string, { portKey, vpi, vci }: EndView) => ({
    deviceId,
    portKey,
    place: { portKey, vpi, vci },
  });
  const [from, to] = [terminal(first.deviceId, first.entry), terminal(last.deviceId, last.exit)];
  const own = new Map(
    hops.flatMap(({ deviceId, entry, exit }) => [
      [portId({ ...exit, deviceId }), bookedRate(traffic)],
      [portId({ ...entry, deviceId }), bookedRate(reverseTraffic)],
    ]),
  );
  return {
    hops,
    ends: [from, to],
    demand: { from, to, level: row.level, traffic, reverseTraffic, avoid, own },
  };
}

/** The ids of the trunks between the span's hops, as far as the topology has them. */
export function trunksOf({ topology }: TrunkGraph, { hops }: Span): string[] {
  return hops.flatMap(({ deviceId, exit }, position) => {
    const next = hops[position + 1];
    if (!next) return [];
    const ports = [
      portId({ ...exit, deviceId }),
      portId({ ...next.entry, deviceId: next.deviceId }),
    ];
    const trunk = topology.links.find(({ from, to }) =>
      [from, to].every((end) => ports.includes(portId(end))),
    );
    return trunk?.id ?? [];
  });
}

/** These ids of trunks and nodes, and those of the VP tunnels that would fail with them. */
export type WithTunnels = (ids: readonly string[]) => Promise<string[]>;
