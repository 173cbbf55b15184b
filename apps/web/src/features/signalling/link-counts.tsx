import type { Device } from '@atm-console/contract';
import type { Row, Value } from '@atm-console/mib';
import { IconChartLine } from '@tabler/icons-react';
import { MibPanel } from '../../components/mib/mib-panel';
import { ratesPath } from '../../components/network/port-links';
import { LostCells } from '../../components/ui/tally';

/** A count of the cells that policing caught. */
function caught<Name extends string>(name: Name, header: string) {
  const cell = ({ values }: Row) => (
    <LostCells
      lost={Number(values[name] ?? 0)}
      received={Number(values.atmVclStatTotalCellIns ?? values.atmVplStatTotalCellIns ?? 0)}
    />
  );
  return { name, header, sort: `-${name}`, cell };
}

const cellColumns = <Prefix extends 'atmVclStat' | 'atmVplStat'>(prefix: Prefix) =>
  [
    { name: `${prefix}TotalCellIns`, header: 'Cells in' },
    { name: `${prefix}Clp0CellIns`, header: 'CLP 0 in' },
    { name: `${prefix}TotalCellOuts`, header: 'Cells out' },
    { name: `${prefix}Clp0CellOuts`, header: 'CLP 0 out' },
    caught(`${prefix}TotalDiscards`, 'Discarded'),
    caught(`${prefix}Clp0Discards`, 'CLP 0 discarded'),
    caught(`${prefix}Clp0Tagged`, 'Tagged'),
  ] as const;

export function LinkCounts({ device }: { device: Device }) {
  const chart = (ifIndex?: Value, vpi?: Value, vci?: Value) => ({
    label: 'Chart its rates',
    icon: IconChartLine,
    href: ratesPath(device.id, {
      portKey: String(ifIndex),
      vpi: Number(vpi),
      vci: vci === undefined ? vci : Number(vci),
    }),
  });

  return (
    <>
      <MibPanel
        device={device}
        table="atmVclStatTable"
        pageSize={10}
        title="Cells on VCLs"
        description="Counts since each link began, which start again at 4,294,967,296. Policing discards or tags the cells that break a contract."
        columns={['ifIndex', 'atmVclVpi', 'atmVclVci', ...cellColumns('atmVclStat')]}
        rowActions={({ values }) => [chart(values.ifIndex, values.atmVclVpi, values.atmVclVci)]}
      />
      <MibPanel
        device={device}
        table="atmVplStatTable"
        pageSize={10}
        title="Cells on VPLs"
        columns={['ifIndex', 'atmVplVpi', ...cellColumns('atmVplStat')]}
        rowActions={({ values }) => [chart(values.ifIndex, values.atmVplVpi)]}
      />
      <MibPanel
        device={device}
        table="atmAal5VclStatTable"
        pageSize={10}
        title="AAL5 frames"
        columns={[
          'ifIndex',
          'atmVclVpi',
          'atmVclVci',
          { name: 'atmAal5VclInPkts', header: 'Frames in' },
          { name: 'atmAal5VclInOctets', header: 'Bytes in' },
          { name: 'atmAal5VclOutPkts', header: 'Frames out' },
          { name: 'atmAal5VclOutOctets', header: 'Bytes out' },
        ]}
      />
    </>
  );
}
