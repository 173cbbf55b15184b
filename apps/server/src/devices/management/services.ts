import type { ChangeEngine } from '../changes';
import type { Poller, Recorder } from '../polling';
import type { Agents } from '../registry';
import type { Devices } from './service';

/** The parts that read from and write to devices, on which every later layer stands. */
export interface DeviceServices {
  readonly agents: Agents;
  readonly recorder: Recorder;
  readonly poller: Poller;
  readonly engine: ChangeEngine;
  readonly devices: Devices;
}
