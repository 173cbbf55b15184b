import type { RouteTable } from './route';

export const traceRoutes = {} as const satisfies RouteTable;
