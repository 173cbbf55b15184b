import type { NewLaneRule } from '@atm-console/contract';
import type { Values } from '@atm-console/mib';
import type { Plan, Step } from '../../../devices/changes';
import { groupPairs } from '../../../platform/group-by';
import { notFound, Problem } from '../../../platform/problem';
import { capitalised, someOf } from '../../../platform/words';
import type { LaneAgent } from '../agents';
import { assign, grantedElan, rulebookOf, type Rulebook } from '../assignment';
import { lecsOf } from '../diagnosis';
import { isActive, offers, type ListedRule, type Listing } from '../directory';
import { consults, requireElan } from '../elans';
import type { LaneNetwork } from '../network';
import { describeRule, indexOfRule, RULE_KINDS, ruleId } from '../rules';
import { titleOf, type Server } from '../servers';
import { creation, removal } from './steps';

export function requireListings(network: LaneNetwork, name: string): Listing[] {
  const { listings } = requireElan(network, name);
  if (listings.length > 0) return listings;
  throw new Problem(422, `No managed LECS lists “${name}”, so it has no rules or TLVs to edit.`);
}

export function ruleCreation(agent: LaneAgent, les: Values, rule: NewLaneRule): Step {
  const summary = `Add the rule for ${describeRule(rule)}`;
  return creation(agent, summary, RULE_KINDS[rule.kind].table, { ...les, ...indexOfRule(rule) });
}

export function ruleRemoval(agent: LaneAgent, { rule, row }: ListedRule): Step {
  return removal(
    agent,
    `Remove the rule for ${describeRule(rule)}`,
    RULE_KINDS[rule.kind].table,
    row,
  );
}

/** Why a new rule may not do what is expected of it. */
export function ruleWarnings(
  { listings }: LaneNetwork,
  lecs: readonly Server[],
  rule: NewLaneRule,
  elan?: string,
): string[] {
  const rivals = listings.filter(
    (other) =>
      other.name !== elan &&
      lecs.some((each) => offers(each, other)) &&
      other.rules.some((each) => ruleId(each.rule) === ruleId(rule)),
  );
  return [
    ...lecs
      .filter((each) => !consults(each, rule.kind))
      .map(
        (each) =>
          `${capitalised(titleOf(each))} has no policy by ${RULE_KINDS[rule.kind].words}, and ignores such rules until it is given one.`,
      ),
    ...new Set(
      rivals.map(
        ({ name }) =>
          `“${name}” also has a rule for ${describeRule(rule)}, and the LECS may choose either.`,
      ),
    ),
  ];
}

/** Which known clients a LECS would answer differently, once its rulebook is revised. */
export function reassignments(
  network: LaneNetwork,
  lecs: Server,
  revise: (now: Rulebook) => Rulebook,
) {
  const before = rulebookOf(lecs, network.listings);
  const after = revise(before);
  const moves: [fate: string, client: string][] = [];
  for (const client of network.clients) {
    if (client.isManual || lecsOf(network, client) !== lecs) continue;
    const [from, to] = [before, after].map((book) => grantedElan(assign(book, client.request)));
    // A client that only gains an ELAN is what the change is for.
    if (!from || from === to) continue;
    // A station's request is only partly known, so it counts only where that part explains it.
    if (!client.own && from !== client.elan) continue;
    const fate = to ? `move from “${from}” to “${to}”` : `no longer get “${from}”`;
    moves.push([fate, client.name]);
  }
  return [...groupPairs(moves)].map(
    ([fate, names]) => `When they next ask the LECS, these clients ${fate}: ${someOf(names)}.`,
  );
}

/** Adds `rule`, removes the one with `oldId`, or does both, in that order. */
export function planRules(
  network: LaneNetwork,
  name: string,
  rule?: NewLaneRule,
  oldId?: string,
): Plan {
  const listings = requireListings(network, name);
  const isOld = (each: ListedRule) => ruleId(each.rule) === oldId;
  const [old] = listings.flatMap(({ rules }) => rules.filter(isOld));
  if (oldId !== undefined && !old) throw notFound(`rule of “${name}” with the id`, oldId);

  const additions = rule ? additionsOf(listings, rule, isOld) : [];
  const revised = (listing: Listing): Listing => {
    const added = additions.filter((each) => each.listing === listing);
    const kept = listing.rules.filter((each) => listing.name !== name || !isOld(each));
    return { ...listing, rules: [...kept, ...added.map((each) => each.listed)] };
  };
  const lecs = network.servers.filter((each) => listings.some((listing) => offers(each, listing)));
  const verb = rule ? (old ? 'Change a rule of' : 'Add a rule to') : 'Remove a rule from';
  return {
    title: `${verb} ELAN “${name}”`,
    steps: [
      ...additions.map(({ step }) => step),
      ...listings.flatMap(({ agent, rules }) =>
        rules.filter(isOld).map((each) => ruleRemoval(agent, each)),
      ),
    ],
    warnings: [
      ...(rule ? ruleWarnings(network, lecs, rule, name) : []),
      ...lecs.flatMap((each) =>
        reassignments(network, each, (book) => ({ ...book, listings: book.listings.map(revised) })),
      ),
    ],
  };
}

/** A rule goes to the LES of the one that it replaces, or else to the ELAN's first in service. */
function additionsOf(
  listings: readonly Listing[],
  rule: NewLaneRule,
  isOld: (each: ListedRule) => boolean,
) {
  const isSame = (each: ListedRule) => ruleId(each.rule) === ruleId(rule);
  const lacking = listings.filter(({ rules }) => !rules.some(isSame));
  const replacesItself = listings.some(({ rules }) => rules.filter(isOld).some(isSame));
  if (lacking.length === 0 || replacesItself) {
    throw new Problem(409, 'The ELAN has this rule already.');
  }
  return lacking.map((listing) => {
    const { agent, index, les, rules } = listing;
    const lesIndex =
      rules.find(isOld)?.lesIndex ??
      les.find(({ values }) => isActive(values.elanLesRowStatus))?.values.elanLesIndex;
    if (lesIndex === undefined) {
      throw new Problem(
        422,
        `${agent.device.name} names no LES for this ELAN, and a rule needs one.`,
      );
    }
    const step = ruleCreation(agent, { elanConfIndex: index, elanLesIndex: lesIndex }, rule);
    const listed = { rule, lesIndex, active: true, row: { instance: step.instance, values: {} } };
    return { listing, step, listed };
  });
}
