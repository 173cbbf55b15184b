import { addressesIn, type AddressRegistry } from '../addresses';
import type { AlarmRegistry } from '../alarms';
import type { Context } from '../context';
import type { CounterRegistry } from '../counters';
import { isHeld } from '../counters/readings';
import type { Feature } from '../feature';
import type { Watch } from '../polling/model';
import type { Services } from '../services';
import { statusScopesOf, type TrapRegistry } from '../traps';
import { XYLAN_COUNTERS } from './counters';
import { xylanRoutes } from './routes';

/** The state that changes by itself. The module has no trap to tell of it. */
const WATCHES: readonly Watch[] = [
  { table: 'atmxSvcVcCrossConnectTable', columns: ['atmxSvcVcCrossConnectCreationTime'] },
  { table: 'atmxSvcVpCrossConnectTable', columns: ['atmxSvcVpCrossConnectCreationTime'] },
  {
    table: 'xylnatmInterfaceConfTable',
    columns: ['xylnatmInterfaceQsaalStatus', 'xylnatmInterfaceIlmiStatus'],
  },
  {
    table: 'xylnatmILMIConfTable',
    columns: ['xylnatmILMIConfAutoCfgStatus'],
    only: (_, state) => isHeld(state),
  },
  { table: 'xylnatmClockingxCtrlTable', only: (_, state) => isHeld(state) },
];

const PORT_ADDRESS = addressesIn('xylnatmInterfaceConfTable', 'xylnatmInterfaceAtmAddress', {
  role: 'port',
  port: (row) => ({ key: `${row.xylnatmInterfaceSlotIndex}.${row.xylnatmInterfacePortIndex}` }),
});

export function createXylan(
  context: Context,
  { recorder, engine }: Services,
  {
    alarms,
    traps,
    counters,
    addresses,
  }: {
    alarms: AlarmRegistry;
    traps: TrapRegistry;
    counters: CounterRegistry;
    addresses: AddressRegistry;
  },
): Feature {
  alarms.register({ ports: { statusTables: ['xylnatmInterfaceConfTable'] } });
  // A port's state is kept by slot and port, which a trap does not give.
  traps.register({ portScopes: () => statusScopesOf('xylnatmInterfaceConfTable') });
  counters.register(XYLAN_COUNTERS);
  addresses.register([PORT_ADDRESS]);
  recorder.subscribe({ watches: WATCHES });
  return { routes: (route) => xylanRoutes(route, context, engine) };
}
