/** Why a client cannot join, in words, and what to do about it. */
import { formatAtmAddress, formatMac } from '@atm-console/atm';
import type { LaneRole, LaneTrouble, NewLaneRule } from '@atm-console/contract';
import type { Value } from '@atm-console/mib';
import { capitalised } from '../../platform/words';
import { EVERY_BIT } from './address-input';
import { assign, grantedElan, ranksOf, rulebookOf, type Rulebook } from './assignment';
import { STEPS, type Client } from './clients';
import type { LaneNetwork } from './network';
import { describeRule, RULE_KINDS, type ClientRequest } from './rules';
import { rowsOfServer, serverAt, titleOf, type Server } from './servers';
import { statusOf } from './statuses';
import { clashOf } from './terms';

type Explanation = Partial<Pick<LaneTrouble, 'reason' | 'detail' | 'nextStep' | 'rule'>>;

export function troubleOf(network: LaneNetwork, client: Client): LaneTrouble | null {
  if (client.state !== 'failed') return null;
  const { at, code } = failureOf(client);
  const server = client.own ? serverCalled(network, client, at) : client.logged?.server;
  const { reason, detail, nextStep } = statusOf(code);
  const lastSeenAt = client.logged?.server === server ? (client.logged?.at ?? null) : null;
  const usual = { at, reason, detail, nextStep, lastSeenAt, rule: null };

  if (code === 'timeout') return { ...usual, ...explainSilence(client, at, server) };
  if (!server) return usual;
  const explain = at === 'lecs' ? explainLecs : explainLes;
  return { ...usual, ...explain(network, client, server, statusOf(code).code) };
}

/**
 * An agent keeps showing the last failure, so it is ignored once the client has got past that step.
 */
function failureOf({ own, logged }: Client): { at: LaneRole; code: Value | undefined } {
  if (!own) return { at: logged?.server.role ?? 'lecs', code: logged?.code };
  const [now, then] = [own.lecInterfaceState, own.lecLastFailureState];
  const roleAt = (step: unknown): LaneRole => {
    if (step === 'busConnect') return 'bus';
    return STEPS.indexOf(step) < STEPS.indexOf('join') ? 'lecs' : 'les';
  };
  const hasMovedOn = STEPS.indexOf(now) > STEPS.indexOf(then) && roleAt(now) !== roleAt(then);
  if (!hasMovedOn) return { at: roleAt(then), code: own.lecLastFailureRespCode };
  const isFull = now === 'busConnect' && logged?.code === 'outOfRes';
  return { at: roleAt(now), code: isFull ? logged.code : 'timeout' };
}

export function lecsOf({ servers }: LaneNetwork, { own, logged }: Client): Server | undefined {
  const all = servers.filter(({ role }) => role === 'lecs');
  const called = all.filter(({ address }) => address === own?.lecConfigServerAtmAddress);
  const choices = called.length > 0 || own?.lecConfigServerAtmAddress ? called : all;
  return choices.find((lecs) => lecs === logged?.server) ?? choices[0];
}

function serverCalled(network: LaneNetwork, client: Client, role: LaneRole): Server | undefined {
  const { servers } = network;
  if (role === 'lecs') return lecsOf(network, client);
  if (role === 'les')
    return serverAt(servers, role, client.own?.lecActualLesAtmAddress, client.elan);
  return servers.find((server) => server.role === role && server.elan === client.elan);
}

function explainSilence(client: Client, role: LaneRole, server: Server | undefined): Explanation {
  const reason = `No answer from the ${role.toUpperCase()}`;
  if (!server) return { reason, ...explainAbsence(client, role) };
  const title = capitalised(titleOf(server));
  if (server.state === 'shut-down') {
    return { reason, detail: `${title} is shut down.`, nextStep: `Start ${titleOf(server)}.` };
  }
  if (server.state === 'down') {
    const nextStep = `Check the card or port that it runs on, and the alarms of ${server.deviceName}.`;
    return { reason, detail: `${title} is down.`, nextStep };
  }
  return {
    reason,
    detail: `${title} was up when it was last read, so the client’s call is not reaching it.`,
    nextStep: `Check the trunks and routes from ${client.agent.device.name} to ${server.deviceName}, and that the client is told the right address.`,
  };
}

function explainAbsence({ own, isManual }: Client, role: LaneRole): Explanation {
  const address = role === 'les' && own?.lecActualLesAtmAddress;
  if (address) {
    return {
      detail: `It calls ${formatAtmAddress(address)}, where no managed device has a LES.`,
      nextStep: `Correct the LES address in ${isManual ? 'the client’s settings' : 'the LECS’s entry for the ELAN'}, or add the LES’s device.`,
    };
  }
  return {
    detail: `No managed device has the ${role.toUpperCase()} that it needs.`,
    nextStep: `Create a ${role.toUpperCase()}, or add the device that runs it.`,
  };
}

function explainLecs(
  network: LaneNetwork,
  client: Client,
  lecs: Server,
  code?: number,
): Explanation {
  const rulebook = rulebookOf(lecs, network.listings);
  const verdict = assign(rulebook, client.request);
  const elan = grantedElan(verdict);
  if (elan && client.own && [2, 20].includes(code ?? 0)) {
    return {
      detail: `By the rules as they now stand, ${titleOf(lecs)} would place it in “${elan}”.`,
      nextStep: 'Wait for its next attempt. If that fails too, restart the client.',
    };
  }
  if (verdict.code !== code) return {};

  // Only the address of an unmanaged client is known, so the other policies cannot be checked.
  const detail = client.own ? { detail: verdict.explanation } : {};
  const rule = verdict.targets.length === 0 && admittingRule(rulebook, client.request);
  if (!rule) return detail;
  const listed = rulebook.listings.some(({ name }) => name === client.elan);
  const where = listed ? `“${client.elan}”` : 'the ELAN that it belongs in';
  return { ...detail, rule, nextStep: `Add a rule for ${describeRule(rule)} to ${where}.` };
}

/** The narrowest rule that would be enough by itself. A rule by name would let anybody in. */
function admittingRule({ policies }: Rulebook, { mac, address, name }: ClientRequest) {
  const alone = ranksOf(policies).flatMap(({ types }) => (types.length === 1 ? types : []));
  const candidates: NewLaneRule[] = [
    ...(mac ? [{ kind: 'mac', mac } as const] : []),
    ...(address ? [{ kind: 'address', address, mask: EVERY_BIT } as const] : []),
    ...(name ? [{ kind: 'name', name } as const] : []),
  ];
  return candidates.find(({ kind }) => alone.includes(RULE_KINDS[kind].policy));
}

function explainLes(network: LaneNetwork, client: Client, les: Server, code?: number): Explanation {
  if (code === statusOf('invalidRequestParameters').code) {
    const detail = clashOf(client, les, titleOf(les));
    const wasTold = detail && !client.isManual && !clashOf(client.request, les, '');
    const nextStep = 'The LECS told it to ask for that. Make the LECS’s entry agree with the LES.';
    return { ...(detail && { detail }), ...(wasTold && { nextStep }) };
  }
  const holder = rowsOfServer(les, les.agent.rows('lesLeArpMacTable')).find(
    ({ values }) => values.lesLeArpMacAddr === client.mac,
  )?.values.lesLeArpAtmAddr;
  if (code !== statusOf('duplicateLanDestination').code || !holder || !client.mac) return {};
  const other = network.clients.find(({ address }) => address === holder);
  return {
    detail: `${formatMac(client.mac)} is already bound to ${other ? `${other.name} at ` : ''}${formatAtmAddress(holder)}.`,
  };
}
