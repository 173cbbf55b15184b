export { type Replay, type ReplayOptions, startReplay } from './agent';
export { MAX_RECORDING_BYTES, readRecording, type Recording } from './recording';
