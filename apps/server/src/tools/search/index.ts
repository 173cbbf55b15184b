export { HITS_PER_KIND } from './repository';
export { searchRoutes } from './routes';
