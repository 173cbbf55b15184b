interface IispRouteSpec {
  /** Hex, of which the first `bits` bits count. */
  readonly prefix: string;
  readonly bits: number;
  /** A route without a port rejects its calls. */
  readonly ifIndex?: number;
  readonly disabled?: boolean;
}

/** What a shelf serves of PAIRGAIN-IISP-MIB. */
export interface IispSpec {
  /** The shelf's own, in hex. */
  readonly prefix?: string;
  readonly routes?: readonly IispRouteSpec[];
  /** Each of 13 octets. Port 0 is the shelf's own UNI. */
  readonly networkPrefixes?: readonly { readonly port: number; readonly prefix: string }[];
}
