/** The far end of a call: the link that a switch finds or makes for it. */
import type { StoredRow } from '../../snmp/agent/table';
import { type Contracts, demandOf, equalContracts, reversed } from '../switching/contract';
import type { Links } from '../switching/links';
import type { Place } from '../switching/place';
import type { Port } from '../../equipment/port';
import { type Dispose, type Release, RELEASES, type Setup } from './call';
import { freeLabel, makeLink, occupy } from './signalled-links';

export function answerCall(
  links: Links,
  port: Port,
  setup: Setup,
): { place: Place; free: Dispose } | Release {
  const label = setup.target ?? freeLabel([links, port]);
  if (!label) return RELEASES.noVpiVci;
  const place = { port, ...label };
  const { receive, transmit } = reversed(setup.contracts);
  const contracts = {
    receive: links.descriptors.adapt(receive),
    transmit: links.descriptors.adapt(transmit),
  };
  const defined = links.table.get(links.instanceAt(place));
  const refusal = defined ? whyNotUse(links, defined, contracts) : whyNotMake(place, contracts);
  if (refusal) return refusal;
  const kind = setup.kind === 'svc' ? 'svcOutgoing' : 'spvcTarget';
  const free = defined
    ? occupy(links, place, setup)
    : makeLink(links, place, kind, contracts, setup);
  return { place, free };
}

/** "The VCL may be defined (but not cross-connected) prior to arrival of the Setup request." */
function whyNotUse(
  links: Links,
  { instance, values }: StoredRow,
  wanted: Contracts,
): Release | undefined {
  const { kind, admin } = links.columns;
  const meantForCalls = links.dialect.classic
    ? values[admin] === 'down'
    : values[kind] === 'spvcTarget';
  const contracts = links.bookedIn(values);
  if (!meantForCalls || !contracts || links.firstUser(instance))
    return RELEASES.endPointUnavailable;
  return equalContracts(contracts, wanted) ? undefined : RELEASES.incompatibleDestination;
}

function whyNotMake(
  { port: { load }, vpi, vci }: Place,
  contracts: Contracts,
): Release | undefined {
  const obstacle = load.obstacleTo(vpi, vci);
  if (obstacle)
    return obstacle === 'full' ? RELEASES.resourceUnavailable : RELEASES.endPointUnavailable;
  return load.admits(demandOf(contracts)) ? undefined : RELEASES.cellRateUnavailable;
}
