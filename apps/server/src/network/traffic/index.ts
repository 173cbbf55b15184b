export { trafficRoutes } from './routes';
