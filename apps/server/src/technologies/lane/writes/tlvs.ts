import type { Plan, Step } from '../../../devices/changes';
import { notFound } from '../../../platform/problem';
import type { Listing } from '../directory';
import type { LaneNetwork } from '../network';
import { describeTlv } from '../tlvs';
import { requireListings } from './rules';
import { creation, edit, firstFree, removal } from './steps';

const selectorOf = ({ row }: Listing) => row.values.elanConfTlvIndex ?? 0;

/** The other ELANs on its device that use the same set of TLVs. */
export function sharersOfTlvs({ listings }: LaneNetwork, listing: Listing): Listing[] {
  return listings.filter(
    (other) =>
      other.agent === listing.agent &&
      other.name !== listing.name &&
      selectorOf(other) !== 0 &&
      selectorOf(other) === selectorOf(listing),
  );
}

function sharingWarnings(network: LaneNetwork, listings: readonly Listing[]): string[] {
  const names = new Set(
    listings.flatMap((each) => sharersOfTlvs(network, each)).map(({ name }) => name),
  );
  return [...names].map((name) => `“${name}” shares this ELAN’s TLVs, so it changes too.`);
}

export function planTlv(network: LaneNetwork, name: string, tag: string, hex: string): Plan {
  const listings = requireListings(network, name);
  const { title, text } = describeTlv(tag, hex);
  const summary = `Set “${title}” to ${text}`;
  return {
    title: `${summary} for ELAN “${name}”`,
    steps: listings.flatMap((listing) => tlvSteps(network, listing, summary, tag, hex)),
    warnings: sharingWarnings(network, listings),
  };
}

function tlvSteps(
  network: LaneNetwork,
  listing: Listing,
  summary: string,
  tag: string,
  hex: string,
): Step[] {
  const { agent, row, tlvs } = listing;
  const existing = tlvs.find(({ values }) => values.lecsTlvTag === tag);
  if (existing) return [edit(agent, summary, 'lecsTlvTable', existing, { lecsTlvVal: hex })];

  const used = new Set([
    ...agent.rows('lecsTlvTable').map(({ values }) => values.lecsTlvSelectorIndex),
    ...network.listings.filter((other) => other.agent === agent).map(selectorOf),
  ]);
  const selector = selectorOf(listing) || firstFree((index) => used.has(index));
  const tlv = { lecsTlvSelectorIndex: selector, lecsTlvTag: tag, lecsTlvIndex: 1, lecsTlvVal: hex };
  const link = edit(agent, `Give the ELAN TLV set ${selector}`, 'elanConfTable', row, {
    elanConfTlvIndex: selector,
  });
  return [creation(agent, summary, 'lecsTlvTable', tlv), ...(selectorOf(listing) ? [] : [link])];
}

export function planTlvRemoval(network: LaneNetwork, name: string, tag: string): Plan {
  const listings = requireListings(network, name);
  const summary = `Remove “${describeTlv(tag, '').title}”`;
  const steps = listings.flatMap((listing) => {
    const { agent, row, tlvs } = listing;
    const going = tlvs.filter(({ values }) => values.lecsTlvTag === tag);
    const empties = going.length > 0 && going.length === tlvs.length;
    return [
      ...(empties
        ? [
            edit(agent, 'Leave the ELAN without TLVs', 'elanConfTable', row, {
              elanConfTlvIndex: 0,
            }),
          ]
        : []),
      ...going.map((tlv) => removal(agent, summary, 'lecsTlvTable', tlv)),
    ];
  });
  if (steps.length === 0) throw notFound(`TLV of “${name}” with the tag`, tag);
  return {
    title: `${summary} from ELAN “${name}”`,
    steps,
    warnings: sharingWarnings(network, listings),
  };
}
