export type {
  Branch,
  Call,
  Circuit,
  CrossConnectCircuit,
  LinkDetails,
  TerminatedCircuit,
} from './circuit';
export type {
  Allocation,
  CircuitPlan,
  DeviceState,
  Dialect,
  PlannedStep,
  RowAddress,
  Transition,
} from './dialect';
export { createDialects, hasPortsOrLinks, type Dialects, type NetworkContext } from './dialects';
export { differenceIn, type Difference } from './difference';
export {
  descriptorAt,
  inventoryOf,
  linkAt,
  linksInOrder,
  nameOf,
  partOf,
  portName,
  trafficAt,
  useOf,
} from './inventory';
export { descriptorUsers, NO_LOAD, portLoads, type PortLoad } from './load';
export { readLogicalPorts, type LogicalPort } from './logical-ports';
export type {
  HeldCrossConnect,
  HeldDescriptor,
  HeldLink,
  HeldPort,
  HeldSoftPvc,
  Holdings,
  Inventory,
  OtherUse,
  Part,
  SourceRow,
} from './model';
export {
  describePlace,
  formerKey,
  instanceOf,
  levelOf,
  samePlace,
  takePlace,
  vanishedKey,
  vanishedName,
  type Place,
} from './place';
export {
  readPorts,
  slotAndPort,
  unlistedPort,
  type AtmPorts,
  type Interface,
  type PortLimits,
} from './read-ports';
export { listPorts } from './repository';
export { inventoryRoutes } from './routes';
export { softPvcs, withoutOpenTarget, type SoftPvcTable } from './soft-pvc-mib';
export { loadPorts } from './stored-ports';
export { inventorySubscriber, readLayout } from './subscriber';
export { asAdminStatus, asNumber, asOperStatus, asText, byInstance } from './values';
