export { createAgents, type Agents } from './agents';
export { openSettings, sealSettings, settingsToEdit, targetOf } from './credentials';
export { applyEdit } from './edit';
export { freshnessOf, freshnessOfTables } from './freshness';
export { findDevice, getDevice, isBelieved, listDevices, requireDevice } from './repository';
export type {
  DeviceRow,
  Doubt,
  Identity,
  IdentityPort,
  KnownBox,
  Layout,
  TableStateRow,
} from './schema';
