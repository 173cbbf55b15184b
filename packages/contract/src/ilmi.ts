import type { RouteTable } from './route';

export const ilmiRoutes = {} as const satisfies RouteTable;
