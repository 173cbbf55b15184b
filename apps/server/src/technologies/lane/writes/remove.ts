import { formatMac } from '@atm-console/atm';
import type { Row, TableName } from '@atm-console/mib';
import type { Plan, Step, PlanningContext } from '../../../devices/changes';
import { Problem } from '../../../platform/problem';
import { someOf } from '../../../platform/words';
import type { Listing } from '../directory';
import { requireElan } from '../elans';
import type { LaneNetwork } from '../network';
import { rowsOfServer, type Server } from '../servers';
import { UNNAMED } from '../terms';
import { describeTlv } from '../tlvs';
import { ruleRemoval } from './rules';
import { removal } from './steps';
import { sharersOfTlvs } from './tlvs';

/** The tables of a server's circuits, with the objects that hold each one's port, VPI and VCI. */
const CIRCUITS = {
  lesVccTable: ['lesVccAtmIfIndex', 'lesVccCtlDistVpi', 'lesVccCtlDistVci'],
  lesLecTable: ['lesLecAtmIfIndex', 'lesLecCtlDirectVpi', 'lesLecCtlDirectVci'],
  busVccTable: ['busVccAtmIfIndex', 'busVccMtFwdVpi', 'busVccMtFwdVci'],
  busLecTable: ['busLecMcastSendAtmIfIndex', 'busLecMcastSendVpi', 'busLecMcastSendVci'],
} as const;

/** The devices that hold any of an ELAN's configuration. Clients keep theirs. */
export function devicesOfElan(network: LaneNetwork, name: string): string[] {
  const { listings, servers } = requireElan(network, name);
  return [...listings, ...servers].map(({ agent }) => agent.device.id);
}

/** The LECSs stop offering it first, so that no client is sent to a server that has gone. */
export async function planElanRemoval(
  network: LaneNetwork,
  planning: PlanningContext,
  name: string,
): Promise<Plan> {
  const { listings, servers, clients } = requireElan(network, name);
  if (name === UNNAMED) refuseSeveral(listings, servers);
  const steps = listings.flatMap((listing) => listingRemoval(network, listing));
  for (const role of ['les', 'bus'] as const) {
    for (const server of servers.filter((each) => each.role === role)) {
      steps.push(...(await serverRemoval(planning, server, role)));
    }
  }

  const members = clients.filter(({ state }) => state === 'joined').map((client) => client.name);
  const dependents = network.listings.filter(
    (other) =>
      other.name !== name &&
      other.les.some(({ values }) =>
        servers.some(({ address }) => address === values.elanLesAtmAddress),
      ),
  );
  return {
    title: `Remove ELAN “${name}”`,
    steps,
    interruptsTraffic: members.length > 0,
    warnings: [
      ...(members.length > 0 ? [`These clients lose their LAN: ${someOf(members)}.`] : []),
      ...dependents.map((other) => `A LECS also sends the clients of “${other.name}” to this LES.`),
    ],
  };
}

/** Only a name ties an ELAN's parts together, so parts without one may be of different ELANs. */
function refuseSeveral(listings: readonly Listing[], servers: readonly Server[]): void {
  const countOf = (role: string) => servers.filter((server) => server.role === role).length;
  if (Math.max(listings.length, countOf('les'), countOf('bus')) <= 1) return;
  const detail =
    'Several ELANs may have no name. Name them, or remove their rows on each device’s LANE tab.';
  throw new Problem(422, detail);
}

function listingRemoval(network: LaneNetwork, listing: Listing): Step[] {
  const { agent, index } = listing;
  const ownTlvs = sharersOfTlvs(network, listing).length === 0 ? listing.tlvs : [];
  return [
    ...agent
      .rows('lecsElanTable')
      .filter(({ values }) => values.elanConfIndex === index)
      .map((row) =>
        removal(
          agent,
          `Stop LECS ${row.values.lecsConfIndex} handing out the ELAN`,
          'lecsElanTable',
          row,
        ),
      ),
    ...listing.rules.map((rule) => ruleRemoval(agent, rule)),
    ...listing.les.map((row) =>
      removal(agent, 'Remove the LES’s address from the LECS', 'elanLesTable', row),
    ),
    removal(agent, 'Take the ELAN off the LECS’s list', 'elanConfTable', listing.row),
    ...ownTlvs.map((row) =>
      removal(
        agent,
        `Remove “${describeTlv(row.values.lecsTlvTag, '').title}”`,
        'lecsTlvTable',
        row,
      ),
    ),
  ];
}

/**
 * An agent may drop a server's other rows along with it. Those that a manager made are removed one
 * by one beforehand, so that an undo can bring them back.
 */
async function serverRemoval(planning: PlanningContext, server: Server, role: 'les' | 'bus') {
  const { agent, row, log } = server;
  const logging = { [`${role}ErrCtlAdminStatus`]: log === 'off' ? 'disable' : 'enable' };
  const remembered: Step = {
    deviceId: agent.device.id,
    summary: `Note whether the ${role.toUpperCase()} keeps an error log`,
    table: `${role}ErrCtlTable`,
    instance: row.instance,
    before: logging,
    after: logging,
    remembers: true,
  };
  return [
    ...(role === 'les' ? staticBindings(server) : []),
    ...(await permanentCircuits(planning, server, role)),
    ...(log ? [remembered] : []),
    removal(agent, `Remove the ${role.toUpperCase()}`, `${role}ConfTable`, row),
  ];
}

function staticBindings(les: Server): Step[] {
  const { agent } = les;
  const isStatic = (type: unknown) => String(type).startsWith('static');
  const remove = (table: TableName, row: Row, what: string) =>
    removal(agent, `Remove the static LE-ARP entry for ${what}`, table, row);
  return [
    ...rowsOfServer(les, agent.rows('lesLeArpMacTable'))
      .filter(({ values }) => isStatic(values.lesLeArpEntryType))
      .map((row) => remove('lesLeArpMacTable', row, formatMac(row.values.lesLeArpMacAddr))),
    ...rowsOfServer(les, agent.rows('lesLeArpRdTable'))
      .filter(({ values }) => isStatic(values.lesLeArpRdEntryType))
      .map((row) => remove('lesLeArpRdTable', row, `ring ${row.values.lesLeArpRdSegId}`)),
  ];
}

/** The LANE tables do not tell a PVC from an SVC. The device's links do, unless it has RFC 1695. */
async function permanentCircuits(planning: PlanningContext, server: Server, role: 'les' | 'bus') {
  const { agent } = server;
  const links = await (await planning.snapshot(agent.device.id)).rows('atmVclTable');
  const kinds = new Map(links.map(({ instance, values }) => [instance, values.atmVclConnKind]));
  return ([`${role}LecTable`, `${role}VccTable`] as const).flatMap((table) =>
    rowsOfServer<Row>(server, agent.rows(table)).flatMap((row): Step[] => {
      const [ifIndex, vpi, vci] = CIRCUITS[table].map((name) => row.values[name]);
      const instance = `${ifIndex}.${vpi}.${vci}`;
      const kind = kinds.get(instance);
      if (!kinds.has(instance) || (kind && kind !== 'pvc')) return [];
      const summary = `Take ${kind ? 'PVC' : 'VCC'} ${vpi}/${vci} from the ${role.toUpperCase()}`;
      const step = removal(agent, summary, table, row);
      return [kind ? step : { ...step, possibleSvc: { table: 'atmVclTable', instance } }];
    }),
  );
}
