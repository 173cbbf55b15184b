import type { StoredRow } from '../../snmp/agent/table';
import { cellCounts } from '../switching/cell-counts';
import type { Links } from '../switching/links';
import type { Chassis } from '../../equipment/chassis';
import { aal5IfIndex } from '../../equipment/interfaces';
import { parseArcs } from '../../snmp/wire/ber';

/** ATM2-MIB's atmVplStatTable or atmVclStatTable. */
export function installLinkCounters({ view, hardware }: Chassis, links: Links): void {
  const prefix = `atm${links.level}lStat` as const;
  view.add(`${prefix}Table`, {
    rowsOf: links.table,
    live: cellCounts(hardware.seed, ({ instance }) => links.flowOf(instance), {
      [`${prefix}TotalCellIns`]: 'in',
      [`${prefix}Clp0CellIns`]: 'inClp0',
      [`${prefix}TotalDiscards`]: 'discarded',
      [`${prefix}Clp0Discards`]: 'none',
      [`${prefix}TotalCellOuts`]: 'out',
      [`${prefix}Clp0CellOuts`]: 'outClp0',
      [`${prefix}Clp0Tagged`]: 'none',
    }),
  });
}

/** The frames of a typical mix: each fills 12 cells, and carries 540 octets in their 576. */
const FRAME = { cells: 12, octets: 540 };

/** A row for each AAL5 VCC that ends here, under the ifIndex of the port's AAL5 layer. */
export function installAal5Counters({ view, hardware }: Chassis, links: Links): void {
  const { spec, seed } = hardware;
  if (spec.kind !== 'atm-switch') return;
  const flowOf = ({ values }: StoredRow) => links.flowOf(String(values.link));
  const frames = (direction: 'received' | 'transmitted', each: number) => (row: StoredRow) =>
    each * Math.floor((flowOf(row)?.[direction].cells ?? 0) / FRAME.cells);

  const errors = view.add('aal5VccTable', {
    live: cellCounts(seed, flowOf, {
      aal5VccCrcErrors: 'damaged',
      aal5VccSarTimeOuts: 'none',
      aal5VccOverSizedSDUs: 'none',
    }),
  });
  const traffic =
    spec.atm2 &&
    view.add('atmAal5VclStatTable', {
      live: {
        atmAal5VclInPkts: frames('received', 1),
        atmAal5VclOutPkts: frames('transmitted', 1),
        atmAal5VclInOctets: frames('received', FRAME.octets),
        atmAal5VclOutOctets: frames('transmitted', FRAME.octets),
      },
    });

  links.extensions.push({
    refreshed(link, row) {
      const place = links.placeOf(parseArcs(link));
      if (!place) return;
      const vcc = `${aal5IfIndex(place.port)}.${place.vpi}.${place.vci}`;
      const read = (column: string) => row && links.table.read(row, column);
      const endsHere = read(links.columns.aalType) === 'aal5' && read(links.columns.admin) === 'up';
      const values = endsHere ? { link } : undefined;
      errors.store(vcc, values);
      traffic?.store(spec.atm2?.edition === 'draft' ? link : vcc, values);
    },
  });
}
