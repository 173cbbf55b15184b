import type { Elan, ElanDetail, LaneRule, LaneTlv } from '@atm-console/contract';
import { notFound } from '../../platform/problem';
import { capitalised } from '../../platform/words';
import { freshnessOfAgents, onDevice } from './agents';
import { offers, policiesOf, type Listing } from './directory';
import { findingsOf } from './findings';
import { elanNames, type LaneNetwork } from './network';
import type { Rates } from './rates';
import { describeRule, matches, RULE_KINDS, ruleId } from './rules';
import { present, ROLES, type Server } from './servers';
import { countersOf } from './statistics';
import { DIRECTORY_TABLES } from './tables';
import { describeTlv } from './tlvs';

/** Everything on any device that belongs to one ELAN. */
export function partsOf(network: LaneNetwork, name: string) {
  const listings = network.listings.filter((listing) => listing.name === name);
  const servers = network.servers
    .filter((server) => server.elan === name || listings.some((listing) => offers(server, listing)))
    .sort((a, b) => ROLES.indexOf(a.role) - ROLES.indexOf(b.role));
  const clients = network.clients.filter(({ elan }) => elan === name);
  const agents = [...new Set([...listings, ...servers, ...clients].map(({ agent }) => agent))];
  return { listings, servers, clients, agents };
}

export function requireElan(network: LaneNetwork, name: string) {
  if (!elanNames(network).includes(name)) throw notFound('emulated LAN', name);
  return partsOf(network, name);
}

export function summaryOf(network: LaneNetwork, name: string): Elan {
  const { listings, servers, clients, agents } = partsOf(network, name);
  const count = (state: string) => clients.filter((client) => client.state === state).length;
  const terms = servers.find(({ role }) => role === 'les') ?? listings[0];
  return {
    name,
    state: stateOf(servers, count('failed')),
    lanType: terms?.lanType ?? null,
    frameSize: terms?.frameSize ?? null,
    servers: servers.map(present),
    joined: count('joined'),
    failing: count('failed'),
    findings: findingsOf(network, name),
    ...freshnessOfAgents(agents, network.now, DIRECTORY_TABLES),
  };
}

/** It needs one LES and one BUS. Without its LECS, the clients that have joined carry on. */
function stateOf(servers: readonly Server[], failing: number): Elan['state'] {
  const statesOf = (role: string) =>
    servers.filter((each) => each.role === role).map(({ state }) => state);
  const lost = [statesOf('les'), statesOf('bus')].filter((states) => !states.includes('up')).flat();
  if (lost.includes('down')) return 'down';
  if (lost.includes('shut-down')) return 'shut-down';
  if (!statesOf('les').includes('up')) return 'unknown';
  return failing > 0 || servers.some(({ state }) => state === 'down') ? 'degraded' : 'up';
}

export function detailOf(network: LaneNetwork, rates: Rates, name: string): ElanDetail {
  const { listings, servers } = requireElan(network, name);
  return {
    ...summaryOf(network, name),
    listedOn: listings.map(({ agent }) => onDevice(agent)),
    rules: rulesOf(network, listings),
    tlvs: tlvsOf(listings),
    statistics: servers.map((server) => ({
      server: present(server),
      counters: countersOf(server, rates),
    })),
  };
}

/** Whether any LECS that hands out the ELAN has a policy that reads rules of this kind. */
function isConsulted({ servers }: LaneNetwork, listing: Listing, kind: LaneRule['kind']): boolean {
  return servers.some((lecs) => offers(lecs, listing) && consults(lecs, kind));
}

export const consults = (lecs: Server, kind: LaneRule['kind']): boolean =>
  policiesOf(lecs).some(({ type, active }) => active && type === RULE_KINDS[kind].policy);

function rulesOf(network: LaneNetwork, listings: readonly Listing[]): LaneRule[] {
  const rules = new Map<string, LaneRule>();
  for (const listing of listings) {
    for (const { rule, active } of listing.rules) {
      const id = ruleId(rule);
      const matched = network.clients.filter(
        ({ own, request }) =>
          (own || rule.kind === 'address' || rule.kind === 'mac') && matches(rule, request),
      );
      rules.set(id, {
        id,
        rule,
        kind: rule.kind,
        text: capitalised(describeRule(rule)),
        devices: [...new Set([...(rules.get(id)?.devices ?? []), listing.agent.device.name])],
        inEffect:
          Boolean(rules.get(id)?.inEffect) || (active && isConsulted(network, listing, rule.kind)),
        clients: matched.map(({ name }) => name),
      });
    }
  }
  return [...rules.values()];
}

function tlvsOf(listings: readonly Listing[]): LaneTlv[] {
  const tlvs = new Map<string, LaneTlv>();
  for (const { agent, tlvs: rows } of listings) {
    for (const { lecsTlvTag: tag, lecsTlvVal: hex = '' } of rows.map(({ values }) => values)) {
      const devices = [...(tlvs.get(tag + hex)?.devices ?? []), agent.device.name];
      tlvs.set(tag + hex, { ...describeTlv(tag, hex), devices });
    }
  }
  return [...tlvs.values()];
}
