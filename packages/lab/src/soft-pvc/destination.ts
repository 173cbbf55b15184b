/** The far end of a soft PVC: the link that a switch finds or makes for an incoming call. */
import type { StoredRow } from '../agent/table';
import { type Contracts, demandOf, equalContracts, reversed } from '../atm/contract';
import type { Links, Place } from '../atm/links';
import type { Port } from '../equipment/port';
import { type Connected, type Release, RELEASES, type Setup } from './call';

/** The VCIs below this are reserved for signalling, management and OAM. */
const FIRST_USER_VCI = 32;

const CALL = { kind: 'call', key: 'call', carrying: () => true } as const;

export function answerCall(links: Links, port: Port, setup: Setup): Connected | Release {
  const place = setup.target ? { port, ...setup.target } : freePlace(links, port);
  if (!place) return RELEASES.noVpiVci;
  const { receive, transmit } = reversed(setup.contracts);
  const contracts = {
    receive: links.descriptors.adapt(receive),
    transmit: links.descriptors.adapt(transmit),
  };
  const instance = links.instanceAt(place);
  const defined = links.table.get(instance);
  const refusal = defined ? whyNotUse(links, defined, contracts) : whyNotMake(place, contracts);
  if (refusal) return refusal;

  const remove = defined ? undefined : makeLink(links, instance, contracts, setup.multipoint);
  links.setUser(instance, CALL, 1);
  links.refresh(instance);
  const hangUp = () => {
    links.setUser(instance, CALL, -1);
    remove?.();
    links.refresh(instance);
  };
  return { vpi: place.vpi, vci: place.vci, hangUp };
}

/** A VCL goes in VPI 0, which no VPL can want. */
function freePlace(links: Links, port: Port): Place | undefined {
  const path = links.level === 'Vp';
  for (let n = path ? 1 : FIRST_USER_VCI; ; n++) {
    const place = path ? { port, vpi: n, vci: undefined } : { port, vpi: 0, vci: n };
    const obstacle = port.load.obstacleTo(place.vpi, place.vci);
    if (obstacle && obstacle !== 'overlap') return undefined;
    if (!obstacle && !links.table.get(links.instanceAt(place))) return place;
  }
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

/** Returns the way to remove it again. */
function makeLink(
  links: Links,
  instance: string,
  contracts: Contracts,
  multipoint: boolean,
): () => void {
  const { columns, descriptors } = links;
  const receive = descriptors.acquire(contracts.receive);
  const transmit = descriptors.acquire(contracts.transmit);
  links.signalled.add(instance);
  links.table.put(instance, {
    [columns.receive]: receive,
    [columns.transmit]: transmit,
    [columns.kind]: 'spvcTarget',
    [columns.castType]: multipoint ? 'p2mpLeaf' : 'p2p',
    [columns.status]: 'active',
  });
  return () => {
    links.table.remove(instance);
    links.signalled.delete(instance);
    descriptors.release(receive);
    descriptors.release(transmit);
  };
}
