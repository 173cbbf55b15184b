/** The xylnatm tables that add to each port and link. The lab serves the columns that it models. */
import type { TableName } from '@atm-console/mib';
import { catalogue } from '@atm-console/mib/builtin';
import { Refusal } from '../agent/refusal';
import type { StoredRow } from '../agent/table';
import { cellCounts } from '../atm/cell-counts';
import type { Dialect } from '../atm/dialect';
import type { Links } from '../atm/links';
import { portColumns } from '../atm/port-limits';
import type { Chassis } from '../equipment/chassis';

const TRANSMISSION_TYPES = { oc3: 'sonetSts3', oc12: 'sonetSts12', ds3: 'ds3', idsl: 'unknown' };
const PRIORITIES: Record<string, string> = {
  cbr: 'qosCbr',
  rtVbr: 'qosVbrRt',
  nrtVbr: 'qosVbrNrt',
};

/** The writable columns of a table, other than some. */
function writableExcept(table: TableName, kept: readonly string[]): string[] {
  return catalogue
    .table(table)
    .columns.filter(({ name, access }) => access !== 'read-only' && !kept.includes(name))
    .map(({ name }) => name);
}

export function installPortDetails(chassis: Chassis, dialect: Dialect): void {
  const { view, hardware } = chassis;
  const details = view.add('xylnatmInterfaceConfTable', {
    omit: writableExcept('xylnatmInterfaceConfTable', [
      'xylnatmInterfaceDescription',
      'xylnatmInterfaceType',
    ]),
    live: portColumns(chassis, dialect, {
      xylnatmInterfaceOperStatus: ({ up }) => (up ? 'up' : 'down'),
      xylnatmInterfacePortMode: ({ enabled }) => (enabled ? 'normal' : 'off'),
    }),
  });
  const loads = new Map(
    hardware.ports.map((port) => [dialect.portArcs(port).join('.'), port.load]),
  );
  view.add('xylnatmInterfaceStatTable', {
    rowsOf: details,
    live: {
      xylnatmInterfaceStatSlotIndex: ({ index }) => index[0],
      xylnatmInterfaceStatPortIndex: ({ index }) => index[1],
      ...cellCounts(hardware.seed, ({ instance }) => loads.get(instance), {
        xylnatmInterfaceStatRxCells: 'in',
        xylnatmInterfaceStatRxClp0Cells: 'inClp0',
        xylnatmInterfaceStatRxClp1Cells: 'inClp1',
        xylnatmInterfaceStatTxCells: 'out',
        xylnatmInterfaceStatTotalDiscardCells: 'discarded',
      }),
    },
  });
  for (const port of hardware.ports) {
    details.put(dialect.portArcs(port).join('.'), {
      xylnatmInterfaceDescription: port.spec.alias ?? '',
      xylnatmInterfaceTransType: TRANSMISSION_TYPES[port.spec.medium],
      xylnatmInterfaceType: 'private',
      xylnatmInterfaceMediaType: port.spec.medium === 'ds3' ? 'coax' : 'singlemode',
    });
  }
}

export function installLinkDetails({ view, hardware }: Chassis, links: Links): void {
  const prefix = `xylnatm${links.level}l` as const;
  const [description, priority] = [`${prefix}ConnectionDescr`, `${prefix}TransportPriority`];
  const details = view.add(`${prefix}Table`, {
    omit: writableExcept(`${prefix}Table`, [description, priority]),
    defaults: { [description]: '' },
    live: {
      [priority]({ instance, values }) {
        const contracts = links.contractsIn(links.table.get(instance)?.values ?? {});
        return values[priority] ?? PRIORITIES[contracts?.receive.category ?? ''] ?? 'qosUbr';
      },
    },
  });
  const indexColumns = ['SlotIndex', 'PortIndex', 'Vpi', 'Vci'].map(
    (name) => `${prefix}Stat${name}`,
  );
  view.add(`${prefix}StatTable`, {
    rowsOf: links.table,
    live: {
      ...Object.fromEntries(
        indexColumns.map((name, i) => [name, ({ index }: StoredRow) => index[i]]),
      ),
      ...cellCounts(hardware.seed, ({ instance }) => links.flowOf(instance), {
        [`${prefix}StatRxCells`]: 'in',
        [`${prefix}StatTxCells`]: 'out',
        [`${prefix}StatRxClp0Cells`]: 'inClp0',
        [`${prefix}StatRxClp1Cells`]: 'inClp1',
        [`${prefix}StatDxGcraClp0Cells`]: 'none',
        [`${prefix}StatDxGcraClp1Cells`]: 'discarded',
      }),
    },
  });
  const { receive, transmit } = links.columns;
  const bidirect = `atmx${links.level}lBidirect`;
  links.extensions.push({
    enforce({ instance, after, written }) {
      if (!after) return;
      if (written[bidirect] === 'on' && after[receive] !== after[transmit]) {
        throw new Refusal(
          'inconsistentValue',
          'The two directions have different descriptors',
          bidirect,
        );
      }
      details.put(instance, {});
    },
    refreshed(instance, row) {
      if (!row) details.remove(instance);
      else if (row.values[receive] !== row.values[transmit])
        links.table.put(instance, { [bidirect]: 'off' });
    },
  });
}
