/** Which ELAN a LECS gives a client, by the DESCRIPTION clauses of elanPolicyTable. */
import type { LaneAssignment } from '@atm-console/contract';
import { groupPairs } from '../../platform/group-by';
import { capitalised } from '../../platform/words';
import { isActive, offers, policiesOf, POLICY_TYPES, type Listing, type Policy } from './directory';
import { matches, RULE_KINDS, type ClientRequest } from './rules';
import { serverAt, titleOf, type Server } from './servers';
import { statusOf } from './statuses';
import { clashOf } from './terms';

/** The policies and ELANs by which a LECS decides. */
export interface Rulebook {
  readonly policies: readonly Policy[];
  readonly listings: readonly Listing[];
}

/** A rule sends a client to one LES of one ELAN. */
interface AssignedLes {
  readonly listing: Listing;
  readonly lesIndex: number;
  readonly lesAddress: string | null;
}

interface AssignmentResult extends Pick<
  LaneAssignment,
  'outcome' | 'explanation' | 'code' | 'steps'
> {
  /** The first is the one chosen. */
  readonly targets: readonly AssignedLes[];
}

export function rulebookOf(lecs: Server, listings: readonly Listing[]): Rulebook {
  return { policies: policiesOf(lecs), listings: listings.filter((each) => offers(lecs, each)) };
}

const isStandard = (type: string) => POLICY_TYPES.some((known) => known === type);

export function policyWords(type: string): string {
  if (type === 'byLanType') return 'LAN type';
  return Object.values(RULE_KINDS).find(({ policy }) => policy === type)?.words ?? `policy ${type}`;
}

/** The priorities in order, each with the policies that must all hold. */
export function ranksOf(policies: readonly Policy[]): { priority: number; types: string[] }[] {
  const ranks = groupPairs(
    policies.filter(({ active }) => active).map(({ priority, type }) => [priority, type]),
  );
  return [...ranks].sort(([a], [b]) => a - b).map(([priority, types]) => ({ priority, types }));
}

export function assign({ policies, listings }: Rulebook, request: ClientRequest): AssignmentResult {
  const all = listings.flatMap(targetsOf);
  const steps: AssignmentResult['steps'] = [];

  for (const { priority, types } of ranksOf(policies)) {
    const targets = types
      .filter(isStandard)
      .reduce((left, type) => left.filter((target) => meets(type, target, request)), all);
    const [chosen] = targets;
    const foreign = types.find((type) => !isStandard(type));
    const names = foreign ? [] : targets.map(({ listing }) => listing.name);
    steps.push({ priority, types, matches: [...new Set(names)] });
    if (!chosen) continue;

    if (foreign) {
      const explanation = `It depends on the vendor’s own policy ${foreign}, whose rules are not in the LANE MIBs.`;
      return { outcome: 'unknown', explanation, code: null, steps, targets: [] };
    }
    const matched = `It matches “${chosen.listing.name}” by ${types.map(policyWords).join(' and ')}.`;
    const clash = clashOf(request, chosen.listing, 'that ELAN');
    return clash
      ? { ...refusal('invalidRequestParameters', `${matched} ${clash}`), steps, targets }
      : { outcome: 'granted', explanation: matched, code: 0, steps, targets };
  }
  return { ...refusal('noConfiguration', describeMiss(steps)), steps, targets: [] };
}

function refusal(status: string, explanation: string) {
  return { outcome: 'refused', explanation, code: statusOf(status).code ?? null } as const;
}

function describeMiss(steps: AssignmentResult['steps']): string {
  if (steps.length === 0) return 'The LECS has no policy in service, so it places nobody.';
  const tried = steps.map(({ types }) => types.map(policyWords).join(' and '));
  return `The LECS finds no rule for it by ${tried.join(', nor by ')}.`;
}

function targetsOf(listing: Listing): AssignedLes[] {
  return listing.les
    .filter(({ values }) => isActive(values.elanLesRowStatus))
    .map(({ values }) => ({
      listing,
      lesIndex: values.elanLesIndex,
      lesAddress: values.elanLesAtmAddress || null,
    }));
}

function meets(type: string, { listing, lesIndex }: AssignedLes, request: ClientRequest): boolean {
  if (type === 'byLanType') {
    return !request.lanType || !listing.lanType || request.lanType === listing.lanType;
  }
  return listing.rules.some(
    (each) =>
      each.active &&
      each.lesIndex === lesIndex &&
      RULE_KINDS[each.rule.kind].policy === type &&
      matches(each.rule, request),
  );
}

export const grantedElan = ({ outcome, targets }: AssignmentResult): string | null =>
  outcome === 'granted' ? (targets[0]?.listing.name ?? null) : null;

/** What would stop a client that the LECS has sent to this LES. */
export function obstacleAt(
  { listing, lesAddress }: AssignedLes,
  request: ClientRequest,
  servers: readonly Server[],
): string | null {
  const les = serverAt(servers, 'les', lesAddress ?? undefined, listing.name);
  if (!les) return 'No managed device has a LES at that address.';
  if (les.state !== 'up') return `${capitalised(titleOf(les))} is not up.`;
  const told = {
    lanType: listing.lanType ?? request.lanType,
    frameSize: listing.frameSize ?? request.frameSize,
  };
  return clashOf(told, les, titleOf(les)) ?? null;
}
