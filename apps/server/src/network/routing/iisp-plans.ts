import { formatPrefix, padPrefix } from '@atm-console/atm';
import type { ParsedBodyOf } from '@atm-console/contract';
import type { ObjectName } from '@atm-console/mib';
import { Problem } from '../../platform/problem';
import {
  exitOf,
  given,
  lowestFreeIndex,
  readNow,
  requirePort,
  type Addition,
  type RoutingDevice,
} from './adding';
import { refusePrefix, requirePrefix } from './prefix-rows';
import { NETWORK_PREFIX_BITS } from './reachability';

const ROUTE_ADDRESS_OCTETS = 20;
const OWN_UNI = 0;
/** The IndexNext objects may count beyond what the tables' indexes allow. */
const MAX_INDEX = 65_535;
/** By the authority and format identifier, an address's first octet. */
const NSAP_FORMATS: Partial<Record<string, string>> = { 39: 'dcc', 45: 'e164', 47: 'icd' };
/** A native E.164 number: 8 octets of decimal digits, the first of them padding. */
const NATIVE_E164 = /^0\d{15}$/;

/** Reading the agent's next index uses it up, so a dry run shows a likely one instead. */
async function newIndex(site: RoutingDevice, object: ObjectName, taken: readonly number[]) {
  const { planning, deviceId, deviceName } = site;
  const offered = planning.dryRun ? undefined : await planning.takeIndex(deviceId, object);
  if (offered === 0) throw new Problem(409, `${deviceName} has no room for another entry.`);
  const isUsable = offered !== undefined && offered <= MAX_INDEX && !taken.includes(offered);
  return isUsable ? offered : lowestFreeIndex(taken);
}

export async function planIispRoute(
  site: RoutingDevice,
  body: ParsedBodyOf<'POST /devices/{id}/iisp/routes'>,
): Promise<Addition> {
  const table = 'pgIISPRouteAddrTable';
  const prefix = requirePrefix(body.prefix);
  const address = padPrefix(prefix, ROUTE_ADDRESS_OCTETS);
  const exit = await exitOf(site, body);
  const routes = (await (await readNow(site, table)).rows(table)).map(({ values }) => values);

  const isDuplicate = routes.some(
    (route) =>
      route.pgIISPRouteAddrAddress === address &&
      route.pgIISPRouteAddrPrefixLength === prefix.bits &&
      (route.pgIISPRouteAddrType === 'reject' ? undefined : route.pgIISPRouteAddrIfIndex) ===
        body.ifIndex,
  );
  const route = `route to ${formatPrefix(prefix)} ${exit.words}`;
  if (isDuplicate) refusePrefix(409, `${site.deviceName} already has a ${route}.`);

  const taken = routes.map((values) => values.pgIISPRouteAddrIndex);
  return {
    summary: `Add a ${route}`,
    table,
    index: {
      pgIISPRouteAddrIndex: await newIndex(site, 'pgIISPRouteAddrIndexNext', taken),
      pgIISPRouteAddrAddress: address,
      pgIISPRouteAddrPrefixLength: prefix.bits,
    },
    columns: given({
      pgIISPRouteAddrIfIndex: body.ifIndex,
      pgIISPRouteAddrType: body.type,
      pgIISPRouteAddrAdminStatus: body.enabled ? 'active' : 'inactive',
      pgIISPRouteAddrRowStatus: 'active',
    }),
    guard: exit.guard,
  };
}

export async function planNetworkPrefix(
  site: RoutingDevice,
  body: ParsedBodyOf<'POST /devices/{id}/iisp/network-prefixes'>,
): Promise<Addition> {
  const table = 'pgIISPNetPrefixTable';
  const prefix = requirePrefix(body.prefix, NETWORK_PREFIX_BITS);
  const isNative = NATIVE_E164.test(prefix.hex);
  const format = isNative ? 'e164' : NSAP_FORMATS[prefix.hex.slice(0, 2)];
  if (!format) {
    refusePrefix(
      422,
      'A network prefix starts with 39 (DCC), 47 (ICD) or 45 (E.164), or is a native E.164 number of 16 digits.',
    );
  }
  const octets = isNative ? prefix.hex : padPrefix(prefix, NETWORK_PREFIX_BITS / 8);
  const port = body.ifIndex === undefined ? undefined : await requirePort(site, body.ifIndex);
  const rows = (await (await readNow(site, table)).rows(table)).map(({ values }) => values);

  const place = { pgIISPNetPrefixPort: body.ifIndex ?? OWN_UNI, pgIISPNetPrefixPrefix: octets };
  const isDuplicate = rows.some(
    (row) =>
      row.pgIISPNetPrefixPort === place.pgIISPNetPrefixPort && row.pgIISPNetPrefixPrefix === octets,
  );
  const portName = port?.name ?? 'the shelf’s own UNI';
  if (isDuplicate) refusePrefix(409, `This prefix is on ${portName} already.`);

  const taken = rows.map((row) => row.pgIISPNetPrefixIndex);
  return {
    summary: `Add the network prefix ${formatPrefix(prefix)} to ${portName}`,
    table,
    index: {
      ...place,
      pgIISPNetPrefixIndex: await newIndex(site, 'pgIISPNetPrefixIndexNext', taken),
    },
    columns: {
      pgIISPNetPrefixFormat: format,
      pgIISPNetPrefixLength: prefix.bits,
      pgIISPNetPrefixStatus: 'valid',
      pgIISPNetPrefixRowStatus: 'active',
    },
    guard: port?.guard,
  };
}

export async function planShelfPrefix(site: RoutingDevice, text: string): Promise<Addition> {
  const table = 'pgIISPMIBObjects';
  const prefix = requirePrefix(text);
  if (prefix.bits === 0 || prefix.bits % 8 !== 0) {
    refusePrefix(
      422,
      `The shelf keeps no length, so give whole octets. This has ${prefix.bits} bits.`,
    );
  }
  const before = await site.planning.readRow(site.deviceId, table, '0');
  if (!before) throw new Problem(404, `${site.deviceName} has no IISP prefix.`);
  if (before.pgIISPAtmAddrPrefix === prefix.hex)
    refusePrefix(422, 'The shelf has this prefix already.');

  const summary = `Set the shelf’s prefix to ${formatPrefix(prefix)}`;
  return { summary, table, index: {}, before, columns: { pgIISPAtmAddrPrefix: prefix.hex } };
}
