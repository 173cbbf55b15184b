import type { DeviceServices } from '../../devices/management';
import type { Watch } from '../../devices/polling';
import { isHeld } from '../../monitoring/counters';
import type { NetworkContext } from '../../network/inventory';
import type { Feature } from '../../platform/feature';
import { addressesIn } from '../../tools/addresses';
import type { Registries, Vendor } from '../vendor';
import { XYLAN_COUNTERS } from './counters';
import { dialect, PORT_STATUS } from './dialect';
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

export const xylan: Vendor = { ...dialect, feature };

function feature(
  context: NetworkContext,
  { recorder, engine }: DeviceServices,
  { alarms, traps, counters, addresses }: Registries,
): Feature {
  alarms.register({ ports: { statusTables: [PORT_STATUS.table] } });
  // A port's state is kept by slot and port, which a trap does not give.
  traps.register({ portScopes: () => [PORT_STATUS] });
  counters.register(XYLAN_COUNTERS);
  addresses.register([PORT_ADDRESS]);
  recorder.subscribe({ watches: WATCHES });
  return { routes: (route) => xylanRoutes(route, context, engine) };
}
