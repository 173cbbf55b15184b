import type { RouteTable } from './route';

export const discoveryRoutes = {} as const satisfies RouteTable;
