import type { RouteTable } from './route';

export const mibsRoutes = {} as const satisfies RouteTable;
