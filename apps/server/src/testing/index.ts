export { ADMIN_TOKEN, type Api } from './api';
export { startHarness, type Harness, type HarnessOptions } from './harness';
