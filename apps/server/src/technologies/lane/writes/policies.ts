import type { LanePolicies } from '@atm-console/contract';
import { catalogue } from '@atm-console/mib/builtin';
import type { Plan, Step } from '../../../devices/changes';
import { Problem } from '../../../platform/problem';
import { refuse } from '../address-input';
import { policyWords } from '../assignment';
import { policiesOf, POLICY_TYPES } from '../directory';
import type { LaneNetwork } from '../network';
import { titleOf, type Server } from '../servers';
import { reassignments } from './rules';
import { creation, edit, firstFree, removal } from './steps';

/** Takes a LECS's policies to those wanted. Removals come last, so it is never left with none. */
export function planPolicies(network: LaneNetwork, lecs: Server, wanted: LanePolicies): Plan {
  const { agent } = lecs;
  const selector = lecs.row.values.lecsPolicySelIndex;
  if (selector === undefined) {
    throw new Problem(422, `${agent.device.name} does not say which policies this LECS uses.`);
  }
  const spare = policiesOf(lecs);
  const used = new Set(spare.map(({ row }) => row.values.elanPolicyIndex));
  const take = (fits: (policy: (typeof spare)[number]) => boolean) =>
    spare.some(fits) ? spare.splice(spare.findIndex(fits), 1)[0] : undefined;

  const oids = wanted.map((_, at) => oidOf(wanted, at, spare));
  const unchanged = wanted.map(({ type, priority }) =>
    take((p) => p.type === type && p.priority === priority),
  );
  const steps = wanted.flatMap(({ type, priority }, at): Step[] => {
    const what = `the policy by ${policyWords(type)}`;
    if (unchanged[at]) return [];
    const moved = take((policy) => policy.type === type);
    if (moved) {
      const summary = `Move ${what} from priority ${moved.priority} to ${priority}`;
      return [edit(agent, summary, 'elanPolicyTable', moved.row, { elanPolicyPriority: priority })];
    }
    const elanPolicyIndex = firstFree((index) => used.has(index));
    used.add(elanPolicyIndex);
    return [
      creation(agent, `Add ${what} at priority ${priority}`, 'elanPolicyTable', {
        elanPolicySelectorIndex: selector,
        elanPolicyIndex,
        elanPolicyPriority: priority,
        elanPolicyType: oids[at],
      }),
    ];
  });

  const users = network.servers.filter(
    (each) => each.agent === agent && each.row.values.lecsPolicySelIndex === selector,
  );
  const policies = wanted.map((policy, at) => ({
    ...policy,
    active: unchanged[at]?.active ?? true,
  }));
  return {
    title: `Change the policies of ${titleOf(lecs)}`,
    steps: [
      ...steps,
      ...spare.map(({ type, row }) =>
        removal(agent, `Remove the policy by ${policyWords(type)}`, 'elanPolicyTable', row),
      ),
    ],
    warnings: [
      ...(wanted.length === 0 ? ['With no policy, the LECS refuses every client.'] : []),
      ...users
        .filter((each) => each !== lecs)
        .map(({ index }) => `LECS ${index} on this device shares these policies.`),
      ...users.flatMap((each) => reassignments(network, each, (book) => ({ ...book, policies }))),
    ],
  };
}

/** A vendor's own type can be kept or moved, since the agent is known to take it. */
function oidOf(wanted: LanePolicies, at: number, existing: readonly { type: string }[]): string {
  const { type = '', priority } = wanted[at] ?? {};
  const field = `policies.${at}.type`;
  if (wanted.slice(0, at).some((other) => other.type === type && other.priority === priority)) {
    refuse(field, 'This policy is listed twice.');
  }
  const standard = POLICY_TYPES.find((known) => known === type);
  if (standard) return catalogue.oid(standard);
  if (existing.some((policy) => policy.type === type)) return type;
  return refuse(field, `Choose one of ${POLICY_TYPES.join(', ')}.`);
}
