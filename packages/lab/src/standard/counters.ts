import { cellCounts } from '../atm/cell-counts';
import type { Links } from '../atm/links';
import type { Chassis } from '../equipment/chassis';
import { aal5IfIndex } from '../equipment/interfaces';
import { parseArcs } from '../wire/ber';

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

/** A row for each AAL5 VCC that ends here, under the ifIndex of the port's AAL5 layer. */
export function installAal5Counters({ view, hardware }: Chassis, links: Links): void {
  if (hardware.spec.kind !== 'atm-switch') return;
  const linksByVcc = new Map<string, string>();
  const table = view.add('aal5VccTable', {
    live: cellCounts(
      hardware.seed,
      ({ instance }) => links.flowOf(linksByVcc.get(instance) ?? ''),
      {
        aal5VccCrcErrors: 'damaged',
        aal5VccSarTimeOuts: 'none',
        aal5VccOverSizedSDUs: 'none',
      },
    ),
  });
  links.extensions.push({
    refreshed(instance, row) {
      const place = links.placeOf(parseArcs(instance));
      if (!place) return;
      const vcc = `${aal5IfIndex(place.port)}.${place.vpi}.${place.vci}`;
      const read = (column: string) => row && links.table.read(row, column);
      if (read(links.columns.aalType) === 'aal5' && read(links.columns.admin) === 'up') {
        linksByVcc.set(vcc, instance);
        table.put(vcc, {});
      } else if (linksByVcc.delete(vcc)) {
        table.remove(vcc);
      }
    },
  });
}
