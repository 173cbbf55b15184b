export { guardRoutes, identify } from './access';
export { authRoutes } from './routes';
export { ensureAdministrator, FIRST_USERNAME, resetPassword, type Login } from './users';
