export { guardRoutes, identify, SESSION_COOKIE } from './access';
export { authRoutes } from './routes';
export {
  ensureAdministrator,
  findByName,
  FIRST_USERNAME,
  resetPassword,
  type Login,
} from './users';
