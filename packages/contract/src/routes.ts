import type { z } from 'zod';
import { alarmRoutes } from './alarms';
import { authRoutes } from './auth';
import { changeRoutes } from './changes';
import { connectionRoutes } from './connections';
import { counterRoutes } from './counters';
import { deviceRoutes } from './devices';
import { idslRoutes } from './idsl';
import { importRoutes } from './imports';
import { inventoryRoutes } from './inventory';
import { labRoutes } from './lab';
import { notificationRoutes } from './notifications';
import { searchRoutes } from './search';
import { tableRoutes } from './tables';
import { trafficRoutes } from './traffic';
import { trapRoutes } from './traps';

export const routes = {
  ...alarmRoutes,
  ...authRoutes,
  ...changeRoutes,
  ...connectionRoutes,
  ...counterRoutes,
  ...deviceRoutes,
  ...idslRoutes,
  ...importRoutes,
  ...inventoryRoutes,
  ...labRoutes,
  ...notificationRoutes,
  ...searchRoutes,
  ...tableRoutes,
  ...trafficRoutes,
  ...trapRoutes,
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
