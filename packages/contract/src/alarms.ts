import type { RouteTable } from './route';

export const alarmRoutes = {} as const satisfies RouteTable;
