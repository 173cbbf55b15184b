import type { RouteTable } from './route';

export const trapRoutes = {} as const satisfies RouteTable;
