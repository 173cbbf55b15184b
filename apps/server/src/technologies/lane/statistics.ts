import { objectLabel, type Row } from '@atm-console/mib';
import { catalogue } from '@atm-console/mib/builtin';
import type { Rates } from './rates';
import { NAMES, type Server } from './servers';

/** The counters of work done. Every other one counts refusals or losses. */
const WORK: Partial<Record<string, string>> = {
  lecsStatSuccessful: 'Clients placed',
  lesStatJoinOk: 'Joins granted',
  lesStatLeArpIn: 'LE-ARP requests',
  lesStatLeArpFwd: 'LE-ARP requests passed on',
  busStatInOctets: 'Bytes flooded',
  busStatInUcastFrms: 'Unicast frames',
  busStatInMcastFrms: 'Multicast frames',
};

const ERRORS: Partial<Record<string, string>> = {
  lecsStatInBadFrames: 'Malformed requests',
  lecsStatInvalidParam: 'Wrong LAN type or frame size',
  lecsStatInsufRes: 'Server full',
  lecsStatAccDenied: 'Access denied',
  lecsStatInvalidReq: 'Wrong client ID',
  lecsStatInvalidDest: 'Invalid destination',
  lecsStatInvalidAddr: 'Invalid ATM address',
  lecsStatNoConf: 'No rule matched',
  lecsStatConfError: 'Conflicting configuration',
  lecsStatInsufInfo: 'Too little information',
  lesStatVerNotSup: 'Version not supported',
  lesStatInvalidReqParam: 'Wrong LAN type or frame size',
  lesStatDupLanDest: 'Duplicate destination',
  lesStatDupAtmAddr: 'Duplicate ATM address',
  lesStatInsRes: 'Server full',
  lesStatAccDenied: 'Access denied',
  lesStatInvalidReqId: 'Wrong client ID',
  lesStatInvalidLanDest: 'Invalid destination',
  lesStatInvalidAtmAddr: 'Invalid ATM address',
  lesStatInBadPkts: 'Malformed LE-ARP requests',
  lesStatOutRegFails: 'Registrations refused',
  busStatInDiscards: 'Frames lost to overload',
  busStatFrmTimeOuts: 'Frames timed out',
  busStatMcastSendRefused: 'Calls refused',
  busStatMcastFwdFailure: 'Calls to clients failed',
};

export function countersOf({ agent, role, row: { instance }, deviceId }: Server, rates: Rates) {
  const table = catalogue.table(NAMES[role].counters);
  const rows: readonly Row[] = agent.rows(NAMES[role].counters);
  const values = rows.find((row) => row.instance === instance)?.values ?? {};
  return table.columns
    .filter(({ name }) => name in values)
    .map((column) => ({
      name: column.name,
      label: WORK[column.name] ?? ERRORS[column.name] ?? objectLabel(table, column),
      help: column.help,
      isError: !(column.name in WORK),
      total: Number(values[column.name]),
      perSecond: rates.perSecond(deviceId, table.name, instance, column.name),
    }));
}
