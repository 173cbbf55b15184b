/** How far a client would get if it tried to join now. Nothing here changes any state. */
import { WELL_KNOWN_LECS } from './addresses';
import { configure, type Grant } from './configure';
import { busAddressOf } from './les-tables';
import { suits, type RefusalReason, type Request } from './request';
import type { Server } from './server';

export interface Attempt {
  /** The last step that it reaches, as a LecState. */
  readonly state: 'lecsConnect' | 'configure' | 'join' | 'busConnect' | 'operational';
  readonly request: Request;
  readonly tlvs?: Grant['tlvs'];
  /** The servers that it reaches. */
  readonly lecs?: Server;
  readonly les?: Server;
  readonly bus?: Server;
  /** The answer of the LECS or LES that turns it away. */
  readonly refused?: RefusalReason;
}

/** `servers` are those that are up and within the client's reach, nearest first. */
export function attemptToJoin(request: Request, servers: readonly Server[]): Attempt {
  if (request.les !== undefined) return join({ request }, servers);

  const all = servers.filter(({ role }) => role === 'lecs');
  const at = (address: string) => all.find((lecs) => lecs.address === address);
  const lecs = request.lecs
    ? at(request.lecs)
    : (all.find(({ address }) => address !== WELL_KNOWN_LECS) ?? at(WELL_KNOWN_LECS));
  if (!lecs) return { state: 'lecsConnect', request };

  const answer = configure(lecs, request);
  if (typeof answer === 'string') return { state: 'configure', request, lecs, refused: answer };
  return join({ ...answer, lecs }, servers);
}

function join(sofar: Omit<Attempt, 'state'>, servers: readonly Server[]): Attempt {
  const { request } = sofar;
  const les = servers.find(({ role, address }) => role === 'les' && address === request.les);
  const refused = les && objectionOf(les, request);
  if (!les || refused) return { ...sofar, state: 'join', les, refused };

  const { lesElanName = '', lesLanType = '', lesMaxFrameSize = '' } = les.values;
  const bus = servers.find(({ role, address }) => role === 'bus' && address === busAddressOf(les));
  return {
    ...sofar,
    state: bus && !bus.isFull ? 'operational' : 'busConnect',
    request: {
      ...request,
      name: String(lesElanName),
      lanType: lesLanType,
      frameSize: lesMaxFrameSize,
    },
    les,
    bus,
  };
}

/** The name in a join request is no ground for refusal: the LES answers with its own. */
function objectionOf(les: Server, request: Request): RefusalReason | undefined {
  const { host, index, values } = les;
  const { mac, address, routeDescriptor: route } = request;
  const holders = [
    ...host
      .active('lesLeArpMacTable', index, ...Buffer.from(mac, 'hex'))
      .map((row) => row.values.lesLeArpAtmAddr),
    ...(route ? host.active('lesLeArpRdTable', index, route.segment, route.bridge) : []).map(
      (row) => row.values.lesLeArpRdAtmAddr,
    ),
  ];
  const isGroupAddress = parseInt(mac.slice(0, 2), 16) % 2 === 1;

  if (!suits(request, values.lesLanType, values.lesMaxFrameSize)) return 'invalidRequestParameters';
  if (host.spec.les?.[index - 1]?.denied?.includes(mac)) return 'accessDenied';
  if (isGroupAddress) return 'invalidLanDestination';
  if ([...les.members].some((other) => other.request.address === address)) {
    return 'duplicateAtmAddress';
  }
  if (holders.some((holder) => holder !== address)) return 'duplicateLanDestination';
  return les.isFull ? 'insufficientResources' : undefined;
}
