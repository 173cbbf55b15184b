import type { RouteTable } from './route';

export const impactRoutes = {} as const satisfies RouteTable;
