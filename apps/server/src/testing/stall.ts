import type { LabDevice } from '@atm-console/lab';

/** Longer than a shutdown waits for a request that is no change. */
const STALL_MS = 6000;

/** Holds back the reply to a device's next SET, and calls `meanwhile` when that SET arrives. */
export function stallFirstSet(device: LabDevice, meanwhile: () => unknown): void {
  device.interceptSets(() => {
    device.interceptSets();
    device.quirks.replyDelayMs = STALL_MS;
    queueMicrotask(() => (device.quirks.replyDelayMs = 0));
    meanwhile();
    return undefined;
  });
}
