import { formatIdentifier, type Identifier, type Level } from '@atm-console/atm';

/** Where a link is on its device. */
export interface Place extends Identifier {
  /** The ifIndex, or "slot.port". */
  readonly portKey: string;
}

const VANISHED = /^~([\d.]*)~(.*)$/s;

/** The key of a port that is on record and that the device no longer has. No port has such a key. */
export function vanishedKey(key: string, name: string): string {
  return `~${formerKey(key)}~${name}`;
}

/** The key that a port had before it vanished, or else the key that it has. */
export function formerKey(key: string): string {
  return VANISHED.exec(key)?.[1] ?? key;
}

/** The port's name, if it has vanished. */
export function vanishedName(key: string): string | undefined {
  return VANISHED.exec(key)?.[2];
}

export function levelOf({ vci }: Identifier): Level {
  return vci === undefined ? 'vp' : 'vc';
}

/** The link's instance, which within one device also tells it from every link of either level. */
export function instanceOf({ portKey, vpi, vci }: Place): string {
  return vci === undefined ? `${portKey}.${vpi}` : `${portKey}.${vpi}.${vci}`;
}

export function samePlace(a: Place, b: Place): boolean {
  return a.portKey === b.portKey && a.vpi === b.vpi && a.vci === b.vci;
}

/** Takes the arcs of one place off the front of an instance. */
export function takePlace(arcs: string[], portArcs: number, level: Level): Place {
  const portKey = arcs.splice(0, portArcs).join('.');
  const vpi = Number(arcs.shift());
  return level === 'vp' ? { portKey, vpi } : { portKey, vpi, vci: Number(arcs.shift()) };
}

/** "ATM1/0/2 8/35" */
export function describePlace(portName: string, identifier: Identifier): string {
  return `${portName} ${formatIdentifier(identifier)}`;
}
