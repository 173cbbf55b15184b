import type { Migration } from 'kysely';
import * as auth from './001-auth';
import * as devices from './002-devices';
import * as inventory from './003-inventory';
import * as changes from './004-changes';
import * as connections from './005-connections';
import * as imports from './006-imports';
import * as alarms from './007-alarms';
import * as traps from './008-traps';
import * as idsl from './009-idsl';
import * as counters from './010-counters';
import * as notifications from './011-notifications';
import * as topology from './012-topology';
import * as discovery from './013-discovery';
import * as addresses from './014-addresses';
import * as mibs from './015-mibs';
import * as audit from './016-audit';
import * as largeNetworks from './017-large-networks';
import * as record from './018-record';
import * as clockEras from './019-clock-eras';
import * as lab from './020-lab';
import * as webhookUrls from './021-webhook-urls';
import * as importOrder from './022-imports';
import * as unsettledCircuits from './023-unsettled-circuits';

/** Run in the order of their names. One that was released is never edited. */
export const migrations: Record<string, Migration> = {
  '001-auth': auth,
  '002-devices': devices,
  '003-inventory': inventory,
  '004-changes': changes,
  '005-connections': connections,
  '006-imports': imports,
  '007-alarms': alarms,
  '008-traps': traps,
  '009-idsl': idsl,
  '010-counters': counters,
  '011-notifications': notifications,
  '012-topology': topology,
  '013-discovery': discovery,
  '014-addresses': addresses,
  '015-mibs': mibs,
  '016-audit': audit,
  '017-large-networks': largeNetworks,
  '018-record': record,
  '019-clock-eras': clockEras,
  '020-lab': lab,
  '021-webhook-urls': webhookUrls,
  '022-imports': importOrder,
  '023-unsettled-circuits': unsettledCircuits,
};
