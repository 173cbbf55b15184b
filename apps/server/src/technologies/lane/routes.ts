import type { ChangeEngine } from '../../devices/changes';
import type { Context } from '../../platform/context';
import type { ChangeRequest, Router } from '../../platform/http';
import { detailOf } from './elans';
import { hostsOf } from './hosts';
import { checkAssignment, listLecs } from './lecs';
import { listBindings, listClients, listElans, listErrors } from './lists';
import { loadNetwork, requireServer, type LaneNetwork } from './network';
import type { Rates } from './rates';
import { checkRule } from './rules';
import { checkTag, checkTlvValue, TLV_TYPES } from './tlvs';
import { checkNewElan, planElan } from './writes/create';
import { planPolicies } from './writes/policies';
import { devicesOfElan, planElanRemoval } from './writes/remove';
import { planRules, requireListings } from './writes/rules';
import { planAction } from './writes/servers';
import { laneJob, type LanePlanner } from './writes/steps';
import { planTlv, planTlvRemoval } from './writes/tlvs';

export function readRoutes(route: Router, context: Context, rates: Rates): void {
  async function load() {
    const network = await loadNetwork(context);
    network.agents.forEach((agent) => rates.observe(agent));
    return network;
  }

  route('GET /lane/elans', async ({ query }) => listElans(await load(), query));
  route('GET /lane/elans/{name}', async ({ params }) => detailOf(await load(), rates, params.name));
  route('GET /lane/clients', async ({ query }) => listClients(await load(), rates, query));
  route('GET /lane/bindings', async ({ query }) => listBindings(await load(), query));
  route('GET /lane/errors', async ({ query }) => listErrors(await load(), query));
  route('GET /lane/lecs', async () => listLecs(await load()));
  route('GET /lane/tlv-types', () => ({ items: TLV_TYPES, total: TLV_TYPES.length }));
  route('GET /lane/hosts', async () => {
    const items = hostsOf(await load());
    return { items, total: items.length };
  });
  route('GET /lane/lecs/{deviceId}/{index}/assignment', async ({ params, query }) => {
    const network = await load();
    return checkAssignment(network, requireServer(network, { ...params, role: 'lecs' }), query);
  });
}

export function writeRoutes(route: Router, context: Context, engine: ChangeEngine): void {
  const submit = (
    change: ChangeRequest,
    devices: (stored: LaneNetwork) => string[],
    plan: LanePlanner,
  ) =>
    engine.submit(
      change,
      async () => laneJob(context, devices(await loadNetwork(context)), plan),
      ({ changeId }) => ({ changeId }),
    );
  const listersOf = (name: string) => (network: LaneNetwork) =>
    requireListings(network, name).map(({ agent }) => agent.device.id);

  route('POST /lane/elans', ({ body, change }) => {
    const elan = checkNewElan(body);
    return submit(
      change,
      () => [elan.les, elan.bus, ...elan.lecs].map(({ deviceId }) => deviceId),
      (network, planning) => planElan(network, planning, elan),
    );
  });
  route('DELETE /lane/elans/{name}', ({ params: { name }, change }) =>
    submit(
      change,
      (network) => devicesOfElan(network, name),
      (network, planning) => planElanRemoval(network, planning, name),
    ),
  );

  route('POST /lane/elans/{name}/rules', ({ params: { name }, body, change }) => {
    const rule = checkRule(body.rule, 'rule');
    return submit(change, listersOf(name), (network) =>
      planRules(network, name, rule, body.replaces),
    );
  });
  route('DELETE /lane/elans/{name}/rules/{ruleId}', ({ params: { name, ruleId }, change }) =>
    submit(change, listersOf(name), (network) => planRules(network, name, undefined, ruleId)),
  );

  route('PUT /lane/elans/{name}/tlvs/{tag}', ({ params, body, change }) => {
    const tag = checkTag(params.tag);
    const hex = checkTlvValue(tag, body.value);
    return submit(change, listersOf(params.name), (network) =>
      planTlv(network, params.name, tag, hex),
    );
  });
  route('DELETE /lane/elans/{name}/tlvs/{tag}', ({ params: { name, tag }, change }) =>
    submit(change, listersOf(name), (network) => planTlvRemoval(network, name, checkTag(tag))),
  );

  route('PUT /lane/lecs/{deviceId}/{index}/policies', ({ params, body, change }) =>
    submit(
      change,
      () => [params.deviceId],
      (network) =>
        planPolicies(network, requireServer(network, { ...params, role: 'lecs' }), body.policies),
    ),
  );
  route('POST /lane/servers/{deviceId}/{role}/{index}/actions', ({ params, body, change }) =>
    submit(
      change,
      () => [params.deviceId],
      (network) => planAction(network, requireServer(network, params), body.action),
    ),
  );
}
