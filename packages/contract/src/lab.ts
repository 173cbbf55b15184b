import type { RouteTable } from './route';

export const labRoutes = {} as const satisfies RouteTable;
