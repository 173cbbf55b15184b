import type { Values } from '@atm-console/mib';
import type { Category, LinkSpec } from './traffic';

export type Aal = 'aal1' | 'aal2' | 'aal34' | 'aal5';

export interface ServiceTypeSpec {
  readonly provider: string;
  readonly name: string;
  readonly subName?: string;
  readonly client: string;
  readonly category: Category;
  /** In hex, as Q.2931 codes them. By default there is none. */
  readonly layer2?: string;
  readonly layer3?: string;
}

/** An offer stands for as long as its link does. */
export interface OfferSpec extends LinkSpec {
  readonly name?: string;
  readonly service: ServiceTypeSpec;
  readonly aal?: Aal;
  /** Columns of that AAL's tables. The MIB's defaults fill in the rest. */
  readonly profile?: Values;
}

/** What an end system can be configured to do. Where nothing is said, it can do anything. */
export interface Capabilities {
  readonly clients?: readonly string[];
  readonly categories?: readonly Category[];
  readonly aals?: readonly Aal[];
  readonly maxPvcs?: number;
}

/** The network side makes offers and the user side takes them up. Both need `ilmi` too. */
export type AutoConfigSpec =
  { readonly offers: readonly OfferSpec[] } | { readonly abilities: Capabilities };
