import type { Chassis } from '../../equipment/chassis';
import type { Descriptors } from './descriptors';
import type { Dialect, Level } from './dialect';
import { Links } from './links';

export type ByLevel<T> = Readonly<Record<Level, T>>;

export const byLevel = <T>(make: (level: Level) => T): ByLevel<T> => ({
  Vp: make('Vp'),
  Vc: make('Vc'),
});

interface CrossConnectEnds {
  readonly id: number;
  /** The instances of the links. `from` is the root of a multipoint connection. */
  readonly from: string;
  readonly to: string;
  readonly multipoint: boolean;
  readonly adminStatus: 'up' | 'down';
}

/** The connection tables of one device. */
export interface Fabric {
  readonly descriptors: Descriptors;
  readonly links: ByLevel<Links>;
  /** Cross-connects two links, as part of a SET in progress. Throws `Refusal`. */
  join(level: Level, ends: CrossConnectEnds): void;
}

export const installLinks = (
  chassis: Chassis,
  dialect: Dialect,
  descriptors: Descriptors,
): ByLevel<Links> => byLevel((level) => new Links(chassis, dialect, level, descriptors));
