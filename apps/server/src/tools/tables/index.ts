export type { RowPlanAmender } from './plans';
export { tableRoutes } from './routes';
