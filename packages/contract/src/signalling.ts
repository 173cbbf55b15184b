import type { RouteTable } from './route';

export const signallingRoutes = {} as const satisfies RouteTable;
