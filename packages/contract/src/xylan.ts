import type { RouteTable } from './route';

export const xylanRoutes = {} as const satisfies RouteTable;
