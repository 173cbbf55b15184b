import type { RouteTable } from './route';

export const counterRoutes = {} as const satisfies RouteTable;
