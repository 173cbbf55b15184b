import type { z } from 'zod';
import { addressesRoutes } from './addresses';
import { alarmRoutes } from './alarms';
import { auditRoutes } from './audit';
import { authRoutes } from './auth';
import { changeRoutes } from './changes';
import { clockRoutes } from './clock';
import { connectionRoutes } from './connections';
import { counterRoutes } from './counters';
import { deviceRoutes } from './devices';
import { discoveryRoutes } from './discovery';
import { historyRoutes } from './history';
import { identityRoutes } from './identity';
import { idslRoutes } from './idsl';
import { ilmiRoutes } from './ilmi';
import { impactRoutes } from './impact';
import { importRoutes } from './imports';
import { inventoryRoutes } from './inventory';
import { labRoutes } from './lab';
import { laneRoutes } from './lane';
import { mibsRoutes } from './mibs';
import { notificationRoutes } from './notifications';
import { pnniRoutes } from './pnni';
import { routingRoutes } from './routing';
import { searchRoutes } from './search';
import { signallingRoutes } from './signalling';
import { tableRoutes } from './tables';
import { topologyRoutes } from './topology';
import { traceRoutes } from './trace';
import { trafficRoutes } from './traffic';
import { trapRoutes } from './traps';
import { xylanRoutes } from './xylan';

export const routes = {
  ...addressesRoutes,
  ...alarmRoutes,
  ...auditRoutes,
  ...authRoutes,
  ...changeRoutes,
  ...clockRoutes,
  ...connectionRoutes,
  ...counterRoutes,
  ...deviceRoutes,
  ...discoveryRoutes,
  ...historyRoutes,
  ...identityRoutes,
  ...idslRoutes,
  ...ilmiRoutes,
  ...impactRoutes,
  ...importRoutes,
  ...inventoryRoutes,
  ...labRoutes,
  ...laneRoutes,
  ...mibsRoutes,
  ...notificationRoutes,
  ...pnniRoutes,
  ...routingRoutes,
  ...searchRoutes,
  ...signallingRoutes,
  ...tableRoutes,
  ...topologyRoutes,
  ...traceRoutes,
  ...trafficRoutes,
  ...trapRoutes,
  ...xylanRoutes,
};

export type Routes = typeof routes;
export type RouteKey = keyof Routes;

/** The routes that write to a device, and so can be asked for their plan. */
export type ChangeRouteKey = {
  [Key in RouteKey]: Routes[Key] extends { change: true } ? Key : never;
}[RouteKey];

type ParamNames<Path> = Path extends `${string}{${infer Name}}${infer Rest}`
  ? Name | ParamNames<Rest>
  : never;

export type ParamsOf<Key extends RouteKey> = Record<ParamNames<Key>, string>;

/** The query after parsing, with its defaults filled in. A client may leave those out. */
export type QueryOf<Key extends RouteKey> = Routes[Key] extends { query: infer Schema }
  ? z.output<Schema>
  : undefined;

/** The body as a client sends it. */
export type BodyOf<Key extends RouteKey> = Routes[Key] extends { body: infer Schema }
  ? z.input<Schema>
  : undefined;

export type ParsedBodyOf<Key extends RouteKey> = Routes[Key] extends { body: infer Schema }
  ? z.output<Schema>
  : undefined;

export type ResponseOf<Key extends RouteKey> = z.output<Routes[Key]['response']>;
