/** Which MIB columns give each measure. Of several sources, the first that a row has is used. */
import { BITS_PER_CELL } from '@atm-console/atm';
import type { CountedKind } from '@atm-console/contract';
import type { ColumnName, TableName } from '@atm-console/mib';
import { MEASURES, type Measure } from './model';

export interface Source {
  readonly table: TableName;
  /** They are added up. */
  readonly columns: readonly string[];
  readonly bits: number;
}

const inUnitsOf =
  (bits: number) =>
  <Name extends TableName>(table: Name, ...columns: ColumnName<Name>[]): Source => ({
    table,
    columns,
    bits,
  });
const octets = inUnitsOf(8);
/** Also packets and frames, none of which is shorter than a cell. */
const cells = inUnitsOf(BITS_PER_CELL);

export const SOURCES: Record<CountedKind, Record<Measure, readonly Source[]>> = {
  port: {
    // A 32-bit count of cells lasts 53 times as long as one of octets.
    received: [
      octets('ifXTable', 'ifHCInOctets'),
      cells('xylnatmInterfaceStatTable', 'xylnatmInterfaceStatRxCells'),
      octets('ifTable', 'ifInOctets'),
    ],
    sent: [
      octets('ifXTable', 'ifHCOutOctets'),
      cells('xylnatmInterfaceStatTable', 'xylnatmInterfaceStatTxCells'),
      octets('ifTable', 'ifOutOctets'),
    ],
    discards: [
      cells('xylnatmInterfaceStatTable', 'xylnatmInterfaceStatTotalDiscardCells'),
      cells('ifTable', 'ifInDiscards', 'ifOutDiscards'),
    ],
    errors: [cells('ifTable', 'ifInErrors', 'ifOutErrors')],
  },
  vpl: {
    received: [
      cells('atmVplStatTable', 'atmVplStatTotalCellIns'),
      cells('xylnatmVplStatTable', 'xylnatmVplStatRxCells'),
    ],
    sent: [
      cells('atmVplStatTable', 'atmVplStatTotalCellOuts'),
      cells('xylnatmVplStatTable', 'xylnatmVplStatTxCells'),
    ],
    discards: [
      cells('atmVplStatTable', 'atmVplStatTotalDiscards'),
      cells(
        'xylnatmVplStatTable',
        'xylnatmVplStatDxCongClp0Cells',
        'xylnatmVplStatDxCongClp1Cells',
        'xylnatmVplStatDxGcraClp0Cells',
        'xylnatmVplStatDxGcraClp1Cells',
        'xylnatmVplStatDxGcraBClp0Cells',
        'xylnatmVplStatDxGcraBClp1Cells',
      ),
    ],
    errors: [],
  },
  vcl: {
    received: [
      cells('atmVclStatTable', 'atmVclStatTotalCellIns'),
      cells('xylnatmVclStatTable', 'xylnatmVclStatRxCells'),
    ],
    sent: [
      cells('atmVclStatTable', 'atmVclStatTotalCellOuts'),
      cells('xylnatmVclStatTable', 'xylnatmVclStatTxCells'),
    ],
    discards: [
      cells('atmVclStatTable', 'atmVclStatTotalDiscards'),
      cells(
        'xylnatmVclStatTable',
        'xylnatmVclStatDxCongClp0Cells',
        'xylnatmVclStatDxCongClp1Cells',
        'xylnatmVclStatDxGcraClp0Cells',
        'xylnatmVclStatDxGcraClp1Cells',
        'xylnatmVclStatDxGcraBClp0Cells',
        'xylnatmVclStatDxGcraBClp1Cells',
      ),
    ],
    errors: [
      cells('aal5VccTable', 'aal5VccCrcErrors', 'aal5VccSarTimeOuts', 'aal5VccOverSizedSDUs'),
    ],
  },
};

export function tablesOf(kind: CountedKind, measures: readonly Measure[] = MEASURES): TableName[] {
  const sources = measures.flatMap((measure) => SOURCES[kind][measure]);
  return [...new Set(sources.map(({ table }) => table))];
}

export function kindOf({ vpi, vci }: { vpi?: number; vci?: number }): CountedKind {
  if (vpi === undefined) return 'port';
  return vci === undefined ? 'vpl' : 'vcl';
}
