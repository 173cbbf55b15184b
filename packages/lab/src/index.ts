export { LAB_RANGE } from './agent/endpoint';
export type { Quirks } from './agent/quirks';
export type { RefusalStatus } from './agent/refusal';
export type {
  LoggedSet,
  NamedVarbind,
  ReceivedSet,
  SetFault,
  SetInterceptor,
} from './agent/responder';
export type { Trap } from './agent/traps';
export { atmSwitch, endSystem, idslShelf, pnniSwitch, trunk, xylanSwitch } from './builders';
export { type Clock, type ManualClock, manualClock } from './clock';
export { demoNetwork } from './demo/network';
export type { LabDevice, LabPort, RebootOptions } from './device';
export type { Configuration } from './equipment/configuration';
export { type Lab, type LabOptions, type LabTrunk, startLab } from './lab';
export { randomNetwork, type RandomNetwork, type RandomOptions } from './random-network';
export type { TrueCall, TrueHop, Wire } from './truth';
export type { Scenario } from './scenarios';
export type * from './spec';
export type * from './pnni/spec';
export type * from './atm2/spec';
export type * from './iisp/spec';
export type * from './ilmi/spec';
export type * from './auto-config/spec';
export { laneAddress } from './lane/addresses';
export type * from './lane/spec';
