import type { LaneAssignment, Lecs, QueryOf } from '@atm-console/contract';
import { capitalised } from '../../platform/words';
import { refuse, requireAddress, requireMac } from './address-input';
import { freshnessOfAgents } from './agents';
import { assign, obstacleAt, rulebookOf } from './assignment';
import type { LaneNetwork } from './network';
import type { ClientRequest } from './rules';
import { present, titleOf, type Server } from './servers';
import { DIRECTORY_TABLES } from './tables';

type Question = QueryOf<'GET /lane/lecs/{deviceId}/{index}/assignment'>;

export function listLecs({ servers, listings, now }: LaneNetwork) {
  const all = servers.filter(({ role }) => role === 'lecs');
  const items = all.map((lecs): Lecs => {
    const rulebook = rulebookOf(lecs, listings);
    return {
      ...present(lecs),
      policies: rulebook.policies.map(({ priority, type, active }) => ({ priority, type, active })),
      elans: rulebook.listings.map(({ name }) => name),
    };
  });
  const agents = [...new Set(all.map(({ agent }) => agent))];
  return { items, total: items.length, ...freshnessOfAgents(agents, now, DIRECTORY_TABLES) };
}

export function checkAssignment(
  network: LaneNetwork,
  lecs: Server,
  question: Question,
): LaneAssignment {
  const request = requestOf(question);
  const { targets, ...verdict } = assign(rulebookOf(lecs, network.listings), request);
  const chosen = verdict.outcome === 'granted' ? targets[0] : undefined;
  const silence = lecs.state === 'up' ? null : `${capitalised(titleOf(lecs))} is not up.`;
  return {
    ...verdict,
    ...freshnessOfAgents([lecs.agent], network.now, DIRECTORY_TABLES),
    elan: chosen?.listing.name ?? null,
    lesAddress: chosen?.lesAddress ?? null,
    alternatives: verdict.steps.at(-1)?.matches.slice(1) ?? [],
    obstacle: silence ?? (chosen ? obstacleAt(chosen, request, network.servers) : null),
  };
}

function requestOf({
  address,
  mac,
  segment,
  bridge,
  name,
  lanType,
  frameSize,
}: Question): ClientRequest {
  if ((segment === undefined) !== (bridge === undefined)) {
    refuse(segment === undefined ? 'segment' : 'bridge', 'A route descriptor needs both numbers.');
  }
  return {
    address: address ? requireAddress(address, 'address') : null,
    mac: mac ? requireMac(mac, 'mac') : null,
    routeDescriptor: segment === undefined || bridge === undefined ? null : { segment, bridge },
    name: name ?? '',
    lanType: lanType ?? null,
    frameSize: frameSize ?? null,
  };
}
