export { identitySubscriber } from './identity';
export { deviceRoutes } from './routes';
export { createDevices, type Devices } from './service';
export type { DeviceServices } from './services';
export { testCredentials } from './test-credentials';
