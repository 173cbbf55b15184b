import { SERVICE_CATEGORIES } from '@atm-console/atm';
import type { Trunk, TrunkEnd } from '@atm-console/contract';
import { randomUUID } from 'node:crypto';
import type { EndRecord, Metrics, TrunkRecord } from '../model';
import type { Knowledge } from './knowledge';
import type { End, Resolver } from './resolver';
import { advertisedAt, isOutside, judge, pnniIdAt } from './state';
import { isReportedAt, type Wire } from './wiring';

const SOURCES: Trunk['sources'] = ['pnni', 'ilmi', 'drawn'];

export function describeTrunk(
  wire: Wire,
  knowledge: Knowledge,
  network: Resolver,
  time: string,
): TrunkRecord {
  const { ends, claims, record } = wire;
  const [from, to] = ends;
  const earlier = record?.trunk;
  const verdict = judge(wire, knowledge, network);
  const drawing = claims.find((claim) => claim.drawing)?.drawing;
  const sources = SOURCES.filter((source) => claims.some((claim) => claim.source === source));
  const vanished = claims.length === 0;

  const describeEnd = (end: End, far: End): TrunkEnd => ({
    ...placeOf(end, network),
    metrics: metricsOf(end, far, knowledge, network),
  });
  const recordEnd = (end: End, side: 0 | 1): EndRecord => ({
    identity: end.port?.identity ?? record?.ends[side].identity,
    pnniPortId:
      sources.includes('pnni') || record?.ends[side].pnniPortId ? end.pnniPortId : undefined,
    witnessed: isReportedAt(wire, end) || (record?.ends[side].witnessed ?? false),
  });

  return {
    trunk: {
      id: earlier?.id ?? randomUUID(),
      from: describeEnd(from, to),
      to: describeEnd(to, from),
      ...verdict,
      since: earlier?.state === verdict.state ? earlier.since : time,
      sources: vanished ? (earlier?.sources ?? []).filter((source) => source !== 'drawn') : sources,
      kind: ends.some(({ port }) => port?.logical) ? 'tunnel' : 'physical',
      vanished,
      note: drawing?.note ?? '',
    },
    ends: [recordEnd(from, 0), recordEnd(to, 1)],
    outside: isOutside(wire),
    drawingId: drawing?.id,
    dismissed: (record?.dismissed ?? false) && verdict.state !== 'up' && !drawing,
  };
}

function placeOf(end: End, network: Resolver): Omit<TrunkEnd, 'metrics'> {
  const { node, port, pnniPortId, portName } = end;
  return {
    nodeId: node.id,
    portId: pnniPortId ?? port?.ifIndex ?? 0,
    deviceId: network.ownReportAt(node)?.deviceId ?? null,
    portKey: port?.key ?? null,
    portName: port?.name ?? (portName || (pnniPortId ? `Port ${pnniPortId}` : '')),
    ifIndex: port?.ifIndex ?? null,
    speed: port?.speed ?? null,
    helloState: port?.link?.hello ?? null,
    tunnel: port?.tunnel ?? null,
  };
}

/** The configured weight is known before it is advertised, and also where no map is shown. */
function metricsOf(end: End, far: End, knowledge: Knowledge, network: Resolver): Metrics {
  const advertised =
    advertisedBy(end, 'outgoing', knowledge, network) ??
    advertisedBy(far, 'incoming', knowledge, network) ??
    {};
  const weights = end.port?.link && end.port.weights;
  if (!weights) return advertised;

  const isAdvertised = Object.keys(advertised).length > 0;
  const metrics: Metrics = {};
  for (const category of SERVICE_CATEGORIES) {
    const known = advertised[category];
    const weight = weights[category] ?? known?.weight ?? null;
    if (known) metrics[category] = { ...known, weight };
    else if (!isAdvertised)
      metrics[category] = { weight, maxCellRate: null, availableCellRate: null };
  }
  return metrics;
}

/** The available rate moves with every call, so a map that is not fresh does not know it. */
function advertisedBy(
  end: End,
  direction: 'outgoing' | 'incoming',
  knowledge: Knowledge,
  network: Resolver,
): Metrics | undefined {
  const metrics = advertisedAt(end, knowledge, network)?.[direction];
  if (!metrics || knowledge.adverts.get(pnniIdAt(end, network) ?? '')?.fresh) return metrics;
  return Object.fromEntries(
    Object.entries(metrics).map(([category, known]) => [
      category,
      { ...known, availableCellRate: null },
    ]),
  );
}
