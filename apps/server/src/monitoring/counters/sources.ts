/** Which MIB columns give each measure. Of several sources, the first that a row has is used. */
import { BITS_PER_CELL } from '@atm-console/atm';
import type { CountedKind } from '@atm-console/contract';
import type { ColumnName, TableName } from '@atm-console/mib';
import type { Measure } from './model';

export interface CounterSource {
  readonly table: TableName;
  /** They are added up. */
  readonly columns: readonly string[];
  readonly bits: number;
}

const inUnitsOf =
  (bits: number) =>
  <Name extends TableName>(table: Name, ...columns: ColumnName<Name>[]): CounterSource => ({
    table,
    columns,
    bits,
  });
const octets = inUnitsOf(8);
/** Also packets and frames, none of which is shorter than a cell. */
export const cells = inUnitsOf(BITS_PER_CELL);

export type CounterSources = Partial<Record<CountedKind, Partial<Record<Measure, CounterSource>>>>;

/** These come before a vendor's. */
export const PREFERRED_SOURCES: CounterSources = {
  port: { received: octets('ifXTable', 'ifHCInOctets'), sent: octets('ifXTable', 'ifHCOutOctets') },
  vpl: {
    received: cells('atmVplStatTable', 'atmVplStatTotalCellIns'),
    sent: cells('atmVplStatTable', 'atmVplStatTotalCellOuts'),
    discards: cells('atmVplStatTable', 'atmVplStatTotalDiscards'),
  },
  vcl: {
    received: cells('atmVclStatTable', 'atmVclStatTotalCellIns'),
    sent: cells('atmVclStatTable', 'atmVclStatTotalCellOuts'),
    discards: cells('atmVclStatTable', 'atmVclStatTotalDiscards'),
    errors: cells('aal5VccTable', 'aal5VccCrcErrors', 'aal5VccSarTimeOuts', 'aal5VccOverSizedSDUs'),
  },
};

/** These come after a vendor's, since a 32-bit count of cells lasts 53 times as long as one of octets. */
export const FALLBACK_SOURCES: CounterSources = {
  port: {
    received: octets('ifTable', 'ifInOctets'),
    sent: octets('ifTable', 'ifOutOctets'),
    discards: cells('ifTable', 'ifInDiscards', 'ifOutDiscards'),
    errors: cells('ifTable', 'ifInErrors', 'ifOutErrors'),
  },
};

export function kindOf({ vpi, vci }: { vpi?: number; vci?: number }): CountedKind {
  if (vpi === undefined) return 'port';
  return vci === undefined ? 'vpl' : 'vcl';
}
