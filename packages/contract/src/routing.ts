import type { RouteTable } from './route';

export const routingRoutes = {} as const satisfies RouteTable;
