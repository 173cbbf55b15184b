import type { Value } from '@atm-console/mib';
import type { Chassis } from '../../equipment/chassis';
import type { Port } from '../../equipment/port';

export const portInstance = ({ spec }: Port): string => `${spec.slot}.${spec.port}`;

export function portAt({ hardware }: Chassis, slot?: Value, port?: Value): Port | undefined {
  return hardware.ports.find(({ spec }) => spec.slot === slot && spec.port === port);
}

/** The port that a spec names, by the ifIndex that it had before any renumbering. */
export function specifiedPort({ hardware }: Chassis, ifIndex: number): Port {
  const port = hardware.ports.find(({ spec }) => spec.ifIndex === ifIndex);
  if (!port) throw new Error(`${hardware.spec.name} has no port with ifIndex ${ifIndex}.`);
  return port;
}

export const isSonet = ({ spec }: Port): boolean => spec.medium === 'oc3' || spec.medium === 'oc12';
