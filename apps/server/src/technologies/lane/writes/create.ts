import { formatAtmAddress } from '@atm-console/atm';
import type { NewElan } from '@atm-console/contract';
import type { Plan, Step, PlanningContext } from '../../../devices/changes';
import { fieldProblem } from '../../../platform/problem';
import { BROADCAST, refuse, requireAddress } from '../address-input';
import type { LaneAgent } from '../agents';
import { canRun, ownAddresses } from '../hosts';
import { elanNames, type LaneNetwork } from '../network';
import { checkRule, ruleId } from '../rules';
import { titleOf, type Server } from '../servers';
import { RULE_TABLES } from '../tables';
import { frameSizeLabel, LAN_TYPE_LABELS, UNNAMED } from '../terms';
import { ruleCreation, ruleWarnings } from './rules';
import { creation, newIndex } from './steps';

const PREFIX_DIGITS = 26;

/** The request with its addresses and rules in the form that they are kept in. */
export function checkNewElan(body: NewElan): NewElan {
  // A browser takes a name of dots in a URL for a step up the path.
  if (/^\.\.?$/.test(body.name) || body.name === UNNAMED) refuse('name', 'Choose another name.');
  const les = { ...body.les, address: requireAddress(body.les.address, 'les.address') };
  const bus = { ...body.bus, address: requireAddress(body.bus.address, 'bus.address') };
  if (les.address === bus.address) refuse('bus.address', 'Give the BUS an address of its own.');
  if (body.lecs.length === 0 && body.rules.length > 0) {
    refuse('lecs', 'Rules are kept by a LECS. Choose one, or leave the rules out.');
  }
  const rules = body.rules.map((rule, at) => checkRule(rule, `rules.${at}`));
  return {
    ...body,
    les,
    bus,
    rules: [...new Map(rules.map((rule) => [ruleId(rule), rule])).values()],
  };
}

/** The servers come first and the LECS's offer last, so that no client is sent to half an ELAN. */
export async function planElan(
  network: LaneNetwork,
  planning: PlanningContext,
  elan: NewElan,
): Promise<Plan> {
  if (elanNames(network).includes(elan.name)) {
    throw fieldProblem(409, { field: 'name', message: 'An ELAN of this name exists already.' });
  }
  const agents = { les: requireHost(network, elan, 'les'), bus: requireHost(network, elan, 'bus') };
  const lecs = chosenLecs(network, elan);

  const steps = [
    ...(await busSteps(planning, agents.bus, elan)),
    ...(await lesSteps(planning, agents.les, elan)),
  ];
  for (const agent of new Set(lecs.map((each) => each.agent))) {
    const own = lecs.filter((each) => each.agent === agent);
    steps.push(...(await listingSteps(planning, agent, own, elan)));
  }
  return {
    title: `Create ELAN “${elan.name}”`,
    steps,
    warnings: [
      ...(['les', 'bus'] as const).flatMap((role) =>
        addressWarning(network, agents[role], role, elan),
      ),
      ...(lecs.length === 0
        ? ['No LECS will offer it, so each client must be given the LES’s address.']
        : []),
      ...new Set(elan.rules.flatMap((rule) => ruleWarnings(network, lecs, rule))),
    ],
  };
}

function requireHost(network: LaneNetwork, elan: NewElan, role: 'les' | 'bus'): LaneAgent {
  const { deviceId, address } = elan[role];
  const agent = network.agents.find(({ device }) => device.id === deviceId);
  if (!agent || !canRun(agent, role)) {
    refuse(`${role}.deviceId`, `This device cannot run a ${role.toUpperCase()}.`);
  }
  const server = network.servers.find((each) => each.address === address);
  const owner = server ? titleOf(server) : network.clients.find((c) => c.address === address)?.name;
  if (owner) {
    throw fieldProblem(409, {
      field: `${role}.address`,
      message: `This is the address of ${owner}.`,
    });
  }
  const pointer = network.listings.find(({ les }) =>
    les.some(({ values }) => values.elanLesAtmAddress === address),
  );
  if (!pointer) return agent;
  const message = `A LECS already sends the clients of “${pointer.name}” to this address.`;
  throw fieldProblem(409, { field: `${role}.address`, message });
}

function chosenLecs({ servers }: LaneNetwork, elan: NewElan): Server[] {
  const chosen = elan.lecs.map(
    (wanted, at) =>
      servers.find(
        ({ role, deviceId, index }) =>
          role === 'lecs' && deviceId === wanted.deviceId && index === wanted.index,
      ) ?? refuse(`lecs.${at}`, `That device has no LECS ${wanted.index}.`),
  );
  return [...new Set(chosen)];
}

function addressWarning(
  network: LaneNetwork,
  agent: LaneAgent,
  role: 'les' | 'bus',
  elan: NewElan,
): string[] {
  const { address } = elan[role];
  const known = ownAddresses(network, agent);
  if (known.length === 0 || known.some((own) => own.startsWith(address.slice(0, PREFIX_DIGITS))))
    return [];
  return [
    `${formatAtmAddress(address)} is not under the prefix of ${agent.device.name}’s other addresses, so the ${role.toUpperCase()} may not come up.`,
  ];
}

async function busSteps(
  planning: PlanningContext,
  agent: LaneAgent,
  elan: NewElan,
): Promise<Step[]> {
  const index = await newIndex(planning, agent, 'busConfNextId', ['busConfTable', 'busLecTable']);
  return [
    creation(agent, `Create the BUS at ${formatAtmAddress(elan.bus.address)}`, 'busConfTable', {
      busConfIndex: index,
      busConfAtmAddrSpec: elan.bus.address,
      busConfElanName: elan.name,
    }),
    ...logSteps(agent, 'bus', index),
  ];
}

async function lesSteps(
  planning: PlanningContext,
  agent: LaneAgent,
  elan: NewElan,
): Promise<Step[]> {
  const index = await newIndex(planning, agent, 'lesConfNextId', [
    'lesConfTable',
    'lesLeArpMacTable',
  ]);
  const les = creation(
    agent,
    `Create the LES at ${formatAtmAddress(elan.les.address)}`,
    'lesConfTable',
    {
      lesConfIndex: index,
      lesAtmAddrSpec: elan.les.address,
      lesElanName: elan.name,
      lesLanType: LAN_TYPE_LABELS[elan.lanType],
      lesMaxFrameSize: frameSizeLabel(elan.frameSize),
    },
  );
  // lesBusTable is read-only. An agent pairs its own servers by name, and has to be told of others.
  const binding = creation(agent, 'Bind the broadcast address to the BUS', 'lesLeArpMacTable', {
    lesConfIndex: index,
    lesLeArpMacAddr: BROADCAST,
    lesLeArpAtmAddr: elan.bus.address,
    lesLeArpEntryType: 'staticNonVolatile',
  });
  return [
    les,
    ...(elan.bus.deviceId === elan.les.deviceId ? [] : [binding]),
    ...logSteps(agent, 'les', index),
  ];
}

/** Logs are optional, so one is turned on only where another server shows that the agent has them. */
function logSteps(agent: LaneAgent, role: 'les' | 'bus', index: number): Step[] {
  const table = `${role}ErrCtlTable` as const;
  if (agent.rows(table).length === 0) return [];
  return [
    {
      deviceId: agent.device.id,
      summary: `Enable the error log of the ${role.toUpperCase()}`,
      table,
      instance: String(index),
      before: {},
      after: { [`${role}ErrCtlAdminStatus`]: 'enable' },
      incidental: true,
      housekeeping: true,
    },
  ];
}

async function listingSteps(
  planning: PlanningContext,
  agent: LaneAgent,
  lecs: readonly Server[],
  elan: NewElan,
) {
  const elanConfIndex = await newIndex(planning, agent, 'elanConfNextId', [
    'elanConfTable',
    'elanLesTable',
    'lecsElanTable',
    ...RULE_TABLES,
  ]);
  const les = { elanConfIndex, elanLesIndex: 1 };
  return [
    creation(agent, 'List the ELAN at the LECS', 'elanConfTable', {
      elanConfIndex,
      elanConfName: elan.name,
      elanConfLanType: LAN_TYPE_LABELS[elan.lanType],
      elanConfMaxFrameSize: frameSizeLabel(elan.frameSize),
    }),
    creation(agent, 'Tell the LECS the address of the LES', 'elanLesTable', {
      ...les,
      elanLesAtmAddress: elan.les.address,
    }),
    ...elan.rules.map((rule) => ruleCreation(agent, les, rule)),
    ...lecs.map(({ index }) =>
      creation(agent, `Let LECS ${index} hand out the ELAN`, 'lecsElanTable', {
        elanConfIndex,
        lecsConfIndex: index,
      }),
    ),
  ];
}
