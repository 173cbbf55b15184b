import type { ValuesOf } from '@atm-console/mib';

type Layer = ValuesOf<'atmfAtmLayerTable'>;

/** What a port tells its neighbour, where that differs from the rest of its device. */
export interface IlmiPortSpec {
  readonly deviceType?: 'user' | 'node';
  readonly uniType?: Layer['atmfAtmLayerUniType'];
  readonly uniVersion?: Layer['atmfAtmLayerUniVersion'];
  readonly nniSignalling?: Layer['atmfAtmLayerNniSigVersion'];
  /** The ESIs of end systems that the lab does not simulate. They register while the port is up. */
  readonly endSystems?: readonly string[];
}

export interface IlmiSpec {
  /** `both` is ILMI 4.0 with the objects that it keeps only for older neighbours. */
  readonly edition: 'uni3.1' | 'ilmi4.0' | 'both';
  /** By ifIndex. */
  readonly ports?: Readonly<Record<number, IlmiPortSpec>>;
  /** The 13 octets that it hands to end systems, in hex. An `atmSwitch` has its own. */
  readonly prefix?: string;
  /** What its service registry offers on every port. */
  readonly services?: readonly { readonly kind: 'lecs' | 'ans'; readonly address: string }[];
  /** A prefix or address that was made invalid stays in its table, as the MIB allows. */
  readonly keepsInvalidRows?: boolean;
}
