import type { RouteTable } from './route';

export const addressesRoutes = {} as const satisfies RouteTable;
