/** Keeps each device in a file of its own, so that a lab can go on where an earlier one stopped. */
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { SavedDevice, LabDevice } from './device';

export function keepIn(folder: string, device: LabDevice): void {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const file = join(folder, `${encodeURIComponent(device.name)}.json`);
  if (existsSync(file)) resume(device, file);
  device.saveWith((kept) => {
    writeFileSync(`${file}.new`, JSON.stringify(kept), { flush: true });
    renameSync(`${file}.new`, file);
  });
}

function resume(device: LabDevice, file: string): void {
  try {
    device.resume(JSON.parse(readFileSync(file, 'utf8')) as SavedDevice);
  } catch (cause) {
    const advice = `Remove it, and ${device.name} starts as it first did.`;
    throw new Error(`Cannot use ${file}: ${(cause as Error).message}. ${advice}`, { cause });
  }
}
