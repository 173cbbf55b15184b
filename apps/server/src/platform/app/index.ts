export { buildApp } from './app';
export { labPresenceRoute } from './lab-presence';
