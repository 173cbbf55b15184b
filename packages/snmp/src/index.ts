export { createClient } from './client';
export * from './errors';
export * from './model';
export { startReceiver } from './receiver';
