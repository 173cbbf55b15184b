/** Each connection of ATM-FORUM-AUTO-CONFIG, joined to its service type and its AAL profile. */
import { CATEGORY_NAMES, formatIdentifier } from '@atm-console/atm';
import type { AutoConfigFailure, Offer } from '@atm-console/contract';
import { enumerationLabel, type Row, type Values, type ValuesOf } from '@atm-console/mib';
import type { Snapshot, Watch } from '../../../devices/polling';
import { byInstance, type NetworkContext } from '../../../network/inventory';
import { inWords, pageAmong, type PageQuery } from '../rows';
import { settingsOfPorts, unnamedPort } from '../settings';
import { pointedRow, reasonOf, reportedAt, type PointedRow } from './failure';
import { AALS, loadProfiles, settingsOf } from './profiles';
import { layer2Protocol, layer3Protocol } from './protocols';

const CONNECTIONS = 'atmfAtmServiceConnInfoTable';
const SERVICES = 'atmfAtmServiceTypeTable';

/** A new connection may bring a new service or profile, which must not seem to be missing. */
export const AUTO_CONFIG_WATCHES: readonly Watch[] = [
  { table: 'atmfAutoConfigGroup' },
  { table: CONNECTIONS, columns: ['atmfAtmServiceConnServiceIndex', 'atmfAtmServiceConnAALIndex'] },
  { table: 'atmfAtmServiceConnInfoExtensionTable' },
  { table: SERVICES },
  { table: 'atmfAtmServiceTypeExtensionTable' },
  ...Object.values(AALS).flatMap(({ tables }) => tables.map((table) => ({ table }) as Watch)),
];

const CATEGORIES = { ...CATEGORY_NAMES, gfr: 'GFR', other: 'Other' };
const LATENCY_PATHS = {
  0: 'Default',
  1: 'Interleaved',
  2: 'Fast',
  3: 'Interleaved upstream, fast downstream',
  4: 'Fast upstream, interleaved downstream',
};

type Service = NonNullable<Offer['service']>;
type Tables = Awaited<ReturnType<typeof loadTables>>;

export async function listOffers(context: NetworkContext, snapshot: Snapshot, query: PageQuery) {
  const tables = await loadTables(context, snapshot);
  const [last] = await snapshot.rows('atmfAutoConfigGroup');
  const { atmfAtmServiceConfFailReason: cause, atmfAtmServiceConfFailOID: oid } =
    last?.values ?? {};
  // An agent that has not failed yet may answer 0, which is none of the reasons.
  const reason = cause ? reasonOf(cause) : undefined;
  const pointer = reason?.points && oid !== '0.0' ? oid : undefined;
  const blamed = pointer === undefined ? undefined : pointedRow(String(pointer));

  const offers = (await snapshot.rows(CONNECTIONS)).map((row) => offerOf(row, tables, blamed));
  const failure: AutoConfigFailure | null =
    cause && reason
      ? {
          reason: reason.reason,
          advice: reason.advice,
          object: blamed ? describeRow(blamed, tables, offers) : null,
          pointer: blamed?.text ?? pointer?.toString() ?? null,
          reportedAt: await reportedAt(context.db, snapshot.device.id, cause),
        }
      : null;
  const page = pageAmong(offers, query, (offer) => [
    describeOffer(offer),
    offer.aal,
    ...Object.values(offer.service ?? {}),
  ]);
  return { ...page, failure };
}

async function loadTables(context: NetworkContext, snapshot: Snapshot) {
  const extensions = byInstance(await snapshot.rows('atmfAtmServiceTypeExtensionTable'));
  const services = (await snapshot.rows(SERVICES)).map(
    ({ instance, values }) =>
      [instance, serviceOf({ ...values, ...extensions.get(instance) })] as const,
  );
  const profiles = new Map<string, Map<string, Values>>();
  for (const [type, aal] of Object.entries(AALS))
    profiles.set(type, await loadProfiles(snapshot, aal));
  const allSettings = await settingsOfPorts(context.db, context.dialects, snapshot);
  return {
    services: new Map(services),
    profiles,
    bindings: byInstance(await snapshot.rows('atmfAtmServiceConnInfoExtensionTable')),
    portNames: new Map(
      allSettings.map((port) => [port.ilmiIndex ?? Number(port.portKey), port.name]),
    ),
  };
}

function serviceOf(values: Values): Service {
  const text = (name: string) => String(values[`atmfAtmService${name}`] ?? '');
  const [conformance, layer2, layer3] = [
    'TMConformanceDef',
    'Layer2ProtocolId',
    'Layer3ProtocolId',
  ].map(text);
  return {
    provider: text('ProviderName'),
    name: text('Name'),
    subName: text('SubName'),
    client: text('Client'),
    category: inWords(CATEGORIES, values.atmfAtmServiceTMCategory) ?? null,
    conformance: conformance
      ? enumerationLabel(conformance).replace(/^(\w{3}) ?(\d)$/, conformanceName)
      : null,
    layer2: layer2 ? layer2Protocol(layer2) : null,
    layer3: layer3 ? layer3Protocol(layer3) : null,
  };
}

const conformanceName = (_: string, category: string, n: string) =>
  `${category.toUpperCase()}.${n}`;

function offerOf(
  { instance, values }: Row<ValuesOf<typeof CONNECTIONS>>,
  tables: Tables,
  blamed: PointedRow | undefined,
): Offer {
  const { atmfAtmServicePortIndex: port, atmfAtmServiceConnAALType: type = 'unknown' } = values;
  const serviceIndex = String(values.atmfAtmServiceConnServiceIndex);
  const profileIndex = String(values.atmfAtmServiceConnAALIndex);
  const service = tables.services.get(serviceIndex) ?? null;
  const aal = AALS[type];
  const profile = tables.profiles.get(String(type))?.get(profileIndex);
  const isBlamed = (table: string, row: string) =>
    blamed?.table === table && blamed.instance === row;

  return {
    instance,
    portName: tables.portNames.get(port) ?? unnamedPort(port),
    vpi: values.atmfAtmServiceVpi,
    vci: values.atmfAtmServiceSignalId === 'vpCI' ? undefined : values.atmfAtmServiceVci,
    name: String(values.atmfAtmServiceConnName ?? ''),
    latencyPath:
      inWords(LATENCY_PATHS, tables.bindings.get(instance)?.atmfAtmServicePhyMacIdentifier) ?? null,
    service,
    aal: aal?.name ?? enumerationLabel(String(type)),
    profile:
      aal && profile ? { index: Number(profileIndex), settings: settingsOf(aal, profile) } : null,
    problems: [
      !service &&
        `The device has no service type ${values.atmfAtmServiceConnServiceIndex ?? 'for it'}.`,
      aal &&
        !profile &&
        `The device has no ${aal.name} profile ${values.atmfAtmServiceConnAALIndex ?? 'for it'}.`,
    ].filter((problem) => typeof problem === 'string'),
    blamed:
      isBlamed(CONNECTIONS, instance) ||
      isBlamed(SERVICES, serviceIndex) ||
      (aal?.tables.some((table) => isBlamed(table, profileIndex)) ?? false),
  };
}

function describeOffer(offer: Offer): string {
  return [offer.portName, formatIdentifier(offer), offer.name && `“${offer.name}”`]
    .filter(Boolean)
    .join(' ');
}

/** Customer equipment need not implement the tables that it points to, so the row may be unknown. */
function describeRow(
  { table, instance }: PointedRow,
  tables: Tables,
  offers: readonly Offer[],
): string {
  if (table === CONNECTIONS) {
    const offer = offers.find((each) => each.instance === instance);
    return `Connection ${offer ? describeOffer(offer) : instance.split('.').slice(1).join('/')}`;
  }
  if (table === SERVICES) {
    const service = tables.services.get(instance);
    return `Service type ${instance}${service ? ` “${service.name}”` : ''}`;
  }
  const aal = Object.values(AALS).find(({ tables }) => tables.some((each) => each === table));
  return aal ? `${aal.name} profile ${instance}` : `Row ${instance} of ${table}`;
}
