import type { Context } from '../context';
import { isHeld } from '../counters/readings';
import type { Feature } from '../feature';
import type { Watch } from '../polling/model';
import type { Services } from '../services';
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

export function createXylan(context: Context, { recorder, engine }: Services): Feature {
  recorder.subscribe({ watches: WATCHES });
  return { routes: (route) => xylanRoutes(route, context, engine) };
}
