export { ADMIN_TOKEN, type Answer, type Api } from './api';
export { startHarness, type Harness, type HarnessOptions } from './harness';
