/** Where the devices of one ELAN disagree. */
import { formatAtmAddress } from '@atm-console/atm';
import type { LaneFinding } from '@atm-console/contract';
import type { Row, Values } from '@atm-console/mib';
import { capitalised } from '../../platform/words';
import { BROADCAST } from './address-input';
import { isActive, type Listing } from './directory';
import type { LaneNetwork } from './network';
import { rowsOfServer, serverAt, titleOf, type Server } from './servers';
import { frameSizeLabel, LAN_TYPE_LABELS, lanTypeWords } from './terms';

export function findingsOf({ servers, listings }: LaneNetwork, name: string): LaneFinding[] {
  const les = servers.filter(({ role, elan }) => role === 'les' && elan === name);
  return [
    ...listings.filter((each) => each.name === name).flatMap((each) => checkListing(each, servers)),
    ...les.flatMap((each) => checkBus(each, servers)),
    ...les
      .slice(1)
      .flatMap((other) => les.slice(0, 1).flatMap((first) => comparePeers(first, other))),
  ];
}

const lecsTitle = ({ agent }: Listing) => `The LECS on ${agent.device.name}`;

function edit({ agent }: Listing, table: string, { instance }: Row, label: string, values: Values) {
  return { label, deviceId: agent.device.id, table, instance, values };
}

function checkListing(listing: Listing, servers: readonly Server[]): LaneFinding[] {
  const entries = listing.les.filter(({ values }) => isActive(values.elanLesRowStatus));
  const hasLecs = servers.some(({ role, agent }) => role === 'lecs' && agent === listing.agent);
  const lack = entries.length === 0 ? 'names no LES for it' : 'is not set to hand it out';
  const unoffered: LaneFinding = {
    kind: 'not-offered',
    title: 'The LECS does not offer this ELAN',
    detail: `${lecsTitle(listing)} lists the ELAN but ${lack}, so its rules place nobody.`,
    fix: null,
  };
  return [
    ...(hasLecs && (entries.length === 0 || listing.offeredBy.length === 0) ? [unoffered] : []),
    ...entries.flatMap((entry) => {
      const address = entry.values.elanLesAtmAddress ?? '';
      const les = serverAt(servers, 'les', address, listing.name);
      if (les?.elan === listing.name) return compareTerms(listing, les);
      return misdirection(listing, entry, les, servers);
    }),
  ];
}

function misdirection(
  listing: Listing,
  entry: Listing['les'][number],
  found: Server | undefined,
  servers: readonly Server[],
): LaneFinding {
  const listed = listing.les.map(({ values }) => values.elanLesAtmAddress);
  const meant = servers.find(
    ({ role, elan, address }) =>
      role === 'les' && elan === listing.name && address && !listed.includes(address),
  );
  const fix = meant?.address
    ? edit(listing, 'elanLesTable', entry, `Point the LECS at ${titleOf(meant)}`, {
        elanLesAtmAddress: meant.address,
      })
    : null;
  const sends = `${lecsTitle(listing)} sends clients to`;
  if (found) {
    const detail = `${sends} ${titleOf(found)} that serves “${found.elan}”, so they end up in that ELAN.`;
    return { kind: 'foreign-les', title: 'The LECS points at another ELAN’s LES', detail, fix };
  }
  const address = formatAtmAddress(entry.values.elanLesAtmAddress ?? '') || 'an empty address';
  const detail = `${sends} ${address}, where no managed device has a LES. Either the address is wrong, or the LES’s device has not been added.`;
  return { kind: 'unknown-les', title: 'The LECS points at an unknown LES', detail, fix };
}

/** The LES's settings are the ones in force, so correcting the LECS drops no client. */
function compareTerms(listing: Listing, les: Server): LaneFinding[] {
  const findings: LaneFinding[] = [];
  const fix = (what: string, values: Values) =>
    edit(listing, 'elanConfTable', listing.row, `Set the LECS to ${what}`, values);

  if (listing.lanType && les.lanType && listing.lanType !== les.lanType) {
    findings.push({
      kind: 'lan-type',
      title: 'LAN types disagree',
      detail: `${lecsTitle(listing)} says ${lanTypeWords(listing.lanType)}, but ${titleOf(les)} is ${lanTypeWords(les.lanType)}. The LES refuses the clients that the LECS sends.`,
      fix: fix(lanTypeWords(les.lanType), { elanConfLanType: LAN_TYPE_LABELS[les.lanType] }),
    });
  }
  if (listing.frameSize && les.frameSize && listing.frameSize !== les.frameSize) {
    const effect =
      listing.frameSize > les.frameSize
        ? 'Clients join, but with the smaller size.'
        : 'The LES refuses the clients that the LECS sends.';
    findings.push({
      kind: 'frame-size',
      title: 'Frame sizes disagree',
      detail: `${lecsTitle(listing)} says ${listing.frameSize} bytes, but ${titleOf(les)} has ${les.frameSize}. ${effect}`,
      fix: fix(`${les.frameSize} bytes`, { elanConfMaxFrameSize: frameSizeLabel(les.frameSize) }),
    });
  }
  return findings;
}

function comparePeers(one: Server, other: Server): LaneFinding[] {
  const differ = (what: string) =>
    `${capitalised(titleOf(one))} and ${titleOf(other)} both serve this ELAN, with different ${what}.`;
  const findings: LaneFinding[] = [];
  if (one.lanType && other.lanType && one.lanType !== other.lanType) {
    findings.push({
      kind: 'lan-type',
      title: 'LAN types disagree',
      detail: differ('LAN types'),
      fix: null,
    });
  }
  if (one.frameSize && other.frameSize && one.frameSize !== other.frameSize) {
    const detail = differ(`frame sizes: ${one.frameSize} and ${other.frameSize} bytes`);
    findings.push({ kind: 'frame-size', title: 'Frame sizes disagree', detail, fix: null });
  }
  return findings;
}

function checkBus(les: Server, servers: readonly Server[]): LaneFinding[] {
  const paired = rowsOfServer(les, les.agent.rows('lesBusTable')).map(
    ({ values }) => values.lesBusAddress,
  );
  const bound = rowsOfServer(les, les.agent.rows('lesLeArpMacTable'))
    .filter(({ values }) => values.lesLeArpMacAddr === BROADCAST)
    .map(({ values }) => values.lesLeArpAtmAddr);
  const addresses = (paired.length > 0 ? paired : bound).flatMap((address) => address || []);
  if (addresses.length === 0 && les.state === 'up') {
    const detail = `${capitalised(titleOf(les))} knows of no BUS, so no client can become operational.`;
    return [{ kind: 'no-bus', title: 'The LES has no BUS', detail, fix: null }];
  }
  return addresses
    .filter((address) => serverAt(servers, 'bus', address, les.elan)?.elan !== les.elan)
    .map((address) => ({
      kind: 'unknown-bus',
      title: 'The LES points at an unknown BUS',
      detail: `${capitalised(titleOf(les))} sends clients to ${formatAtmAddress(address)}, where no managed device has a BUS of this ELAN.`,
      fix: null,
    }));
}
