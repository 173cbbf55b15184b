import type { Port } from '../../equipment/port';

/** Where a VPL or VCL is. */
export interface Place {
  readonly port: Port;
  readonly vpi: number;
  readonly vci: number | undefined;
}
