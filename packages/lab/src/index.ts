export { LAB_RANGE } from './snmp/agent/endpoint';
export type { Trap } from './snmp/agent/traps';
export {
  atmSwitch,
  endSystem,
  idslShelf,
  pnniSwitch,
  trunk,
  xylanSwitch,
} from './networks/builders';
export { type ManualClock, manualClock } from './simulation/clock';
export { demoNetwork } from './networks/demo/network';
export type { LabDevice } from './runtime/device';
export type { Configuration } from './equipment/configuration';
export { type Lab, startLab } from './runtime/lab';
export { randomNetwork } from './networks/random-network';
export type { Scenario } from './runtime/scenarios';
export { spareOf } from './networks/spare';
export { EVERY_VARIETY } from './networks/varied-circuits';
export type * from './spec';
export type * from './spec/pnni';
export type * from './spec/atm2';
export type * from './spec/iisp';
export type * from './spec/ilmi';
export type * from './spec/auto-config';
export { laneAddress } from './mibs/lane/addresses';
export type * from './spec/lane';
