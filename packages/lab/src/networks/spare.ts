import { seededFraction } from '../simulation/seeded-fraction';
import { hex } from '../mibs/pnni/identity';
import type { DeviceSpec, PortSpec } from '../spec';

interface SpareOptions {
  /** By default `spare-` and the original's name. */
  readonly name?: string;
  /** By default one of its own, if the original has one. */
  readonly serial?: string;
  /** How much higher its cards sit. By default 2, which makes ATM1/1 ATM3/1. */
  readonly slotShift?: number;
  /** By default 2. */
  readonly uptimeHours?: number;
}

/**
 * An empty box of the same model, whose cards are in other slots. It uses the same ifIndexes, each
 * for the port before the one that had it, so no ifIndex leads to the cable that it led to.
 */
export function spareOf<Spec extends DeviceSpec>(original: Spec, options?: SpareOptions): Spec;
export function spareOf(original: DeviceSpec, options: SpareOptions = {}): DeviceSpec {
  const { name = `spare-${original.name}`, slotShift = 2, uptimeHours = 2 } = options;
  const ownSerial = `SP${Math.floor(seededFraction(0, name) * 1e8)}`;
  const prefix = 'prefix' in original ? siblingOf(original.prefix) : '';
  const ports = original.ports.map((old, position): PortSpec => {
    const { port, medium, vpiBits, vciBits, maxVpcs, maxVccs, ilmi } = old;
    const slot = old.slot + slotShift;
    return {
      ...{ slot, port, medium, vpiBits, vciBits, maxVpcs, maxVccs, ilmi },
      ifIndex: original.ports[(position + 1) % original.ports.length]?.ifIndex ?? old.ifIndex,
      name: old.name.replace(/\d+(?=\/)/, String(slot)),
      ...(prefix && { softPvcAddress: `${prefix}40000c80${hex(slot, 1)}${hex(port, 1)}00` }),
    };
  });
  const { version, community, writeCommunity, v3, description, idleShare, quirks } = original;
  const { pnni, atm2, ilmi } = original;
  const common = {
    ...{ version, community, writeCommunity, v3, description, idleShare, quirks },
    ...{ name, uptimeHours, ports, location: '', contact: '', circuits: [] },
    serial: options.serial ?? (original.serial && ownSerial),
    pnni: pnni && { level: pnni.level, map: pnni.map, rowCreation: pnni.rowCreation },
    atm2: atm2 && { edition: atm2.edition },
    ilmi: ilmi && { edition: ilmi.edition },
  };
  if (!('edition' in original)) return { ...common, kind: original.kind };
  const { edition, rowCreation, linkCounters } = original;
  const standard = { ...common, edition, rowCreation, linkCounters };
  return original.kind === 'atm-switch'
    ? { ...standard, kind: original.kind, prefix, softPvcTraps: false }
    : { ...standard, kind: original.kind, lines: {}, lineProfiles: [], alarmProfiles: [] };
}

/** Differs only in its last octet, and so lies in the same peer group. */
const siblingOf = (prefix: string) =>
  prefix.slice(0, -2) + hex(parseInt(prefix.slice(-2), 16) ^ 0x80, 1);
