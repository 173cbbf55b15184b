import type { RouteTable } from './route';

export const pnniRoutes = {} as const satisfies RouteTable;
