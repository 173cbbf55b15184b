import {
  cells,
  mostCellsPerSecond,
  type CounterPart,
  type TalliedTable,
} from '../../monitoring/counters';

export const PORT_STATISTICS: TalliedTable = {
  table: 'xylnatmInterfaceStatTable',
  mostPerSecond: mostCellsPerSecond,
  gauges: ['xylnatmInterfaceStatRemainingRxBandwidth', 'xylnatmInterfaceStatRemainingTxBandwidth'],
};

export const XYLAN_COUNTERS: CounterPart = {
  tallied: PORT_STATISTICS,
  lastChangeColumns: ['atmxVclLastChange', 'atmxVplLastChange'],
  sources: {
    port: {
      received: cells('xylnatmInterfaceStatTable', 'xylnatmInterfaceStatRxCells'),
      sent: cells('xylnatmInterfaceStatTable', 'xylnatmInterfaceStatTxCells'),
      discards: cells('xylnatmInterfaceStatTable', 'xylnatmInterfaceStatTotalDiscardCells'),
    },
    vpl: {
      received: cells('xylnatmVplStatTable', 'xylnatmVplStatRxCells'),
      sent: cells('xylnatmVplStatTable', 'xylnatmVplStatTxCells'),
      discards: cells(
        'xylnatmVplStatTable',
        'xylnatmVplStatDxCongClp0Cells',
        'xylnatmVplStatDxCongClp1Cells',
        'xylnatmVplStatDxGcraClp0Cells',
        'xylnatmVplStatDxGcraClp1Cells',
        'xylnatmVplStatDxGcraBClp0Cells',
        'xylnatmVplStatDxGcraBClp1Cells',
      ),
    },
    vcl: {
      received: cells('xylnatmVclStatTable', 'xylnatmVclStatRxCells'),
      sent: cells('xylnatmVclStatTable', 'xylnatmVclStatTxCells'),
      discards: cells(
        'xylnatmVclStatTable',
        'xylnatmVclStatDxCongClp0Cells',
        'xylnatmVclStatDxCongClp1Cells',
        'xylnatmVclStatDxGcraClp0Cells',
        'xylnatmVclStatDxGcraClp1Cells',
        'xylnatmVclStatDxGcraBClp0Cells',
        'xylnatmVclStatDxGcraBClp1Cells',
      ),
    },
  },
};
