import type { RouteTable } from './route';

export const laneRoutes = {} as const satisfies RouteTable;
