export { startReplay } from './agent';
export { MAX_RECORDING_BYTES, readRecording } from './recording';
