import type { RouteTable } from './route';

export const idslRoutes = {} as const satisfies RouteTable;
