/** The modify tables: for each link of a point-to-point cross-connect, where it leads. */
import type { Values } from '@atm-console/mib';
import { Refusal } from '../../snmp/agent/refusal';
import { checkExistence } from '../../snmp/agent/row-status';
import { editRow } from '../../snmp/agent/set';
import type { Edit, Lifecycle, StoredRow, Table } from '../../snmp/agent/table';
import type { Chassis } from '../../equipment/chassis';
import { type Arcs, compareArcs } from '../../snmp/wire/ber';
import type { XylanCrossConnects } from './cross-connects';

/** Xylan's row status without notActive. */
const modifyStatus = (column: string): Lifecycle => ({
  column,
  next(current, requested, ready) {
    if (requested === 'delete') return undefined;
    checkExistence(current !== undefined, requested, ['create']);
    if (!ready) throw new Refusal('inconsistentValue', 'The destination is not complete');
    return 'active';
  },
});

export function installDestinations({ view }: Chassis, joins: XylanCrossConnects, settings: Table) {
  const { plain } = joins;
  const { links } = plain;
  const prefix = `xylnatm${links.level}lMod` as const;
  const status = `${prefix}DestStatus`;
  const identifier = links.level === 'Vc' ? ['VclVpi', 'VclVci'] : ['VplVpi'];
  const columns = ['SlotIndex', 'PortIndex', ...identifier].map((name) => `${prefix}Dest${name}`);
  const destinationIn = (values: Values): Arcs => columns.map((column) => Number(values[column]));

  function crossConnectAt(link: string): StoredRow | undefined {
    const row = plain.table.get(links.firstUser(link)?.key ?? '');
    return row && !joins.isMulticast(row.instance) ? row : undefined;
  }

  function disconnect(join: StoredRow, far: Arcs): void {
    editRow(plain.table, join.instance, { [`${plain.prefix}RowStatus`]: 'delete' });
    links.table.remove(far.join('.'));
  }

  function connect(near: Arcs, far: Arcs, adminStatus: Values[string] = 'up'): void {
    const { receive, transmit, status: linkStatus } = links.columns;
    const { values } = plain.linkAt(near);
    editRow(links.table, far.join('.'), {
      [receive]: values[transmit],
      [transmit]: values[receive],
      [linkStatus]: 'create',
    });
    editRow(plain.table, [near, far].sort(compareArcs).flat().join('.'), {
      [`${plain.prefix}RowStatus`]: 'create',
      [`${plain.prefix}AdminStatus`]: adminStatus,
    });
  }

  function enforce({ instance, index, before, after }: Edit): void {
    const [from, to] = [before && destinationIn(before), after && destinationIn(after)];
    if (from?.join() === to?.join()) return;
    if (to?.some((arc) => arc < 0)) throw new Refusal('wrongValue', 'No link has a negative index');
    const join = crossConnectAt(instance);
    const carried = from && settings.get(from.join('.'))?.values;

    if (join && from) disconnect(join, from);
    if (to) connect(index, to, join?.values[`${plain.prefix}AdminStatus`]);
    if (to && carried) settings.put(to.join('.'), { ...carried, ...indexOf(settings, to) });
  }

  const table = view.add(`${prefix}Table`, {
    lifecycle: modifyStatus(status),
    ready: (values) => columns.every((column) => column in values),
    configured: () => false,
    enforce,
  });

  links.extensions.push({
    refreshed(instance) {
      const join = crossConnectAt(instance);
      const far = join && plain.endsOf(join.index).find((end) => end.join('.') !== instance);
      if (!far) return table.remove(instance);
      const destination = Object.fromEntries(columns.map((column, i) => [column, far[i]]));
      table.put(instance, { ...destination, [status]: 'active' });
    },
  });
}

function indexOf({ mib }: Table, arcs: Arcs): Values {
  return Object.fromEntries(mib.index.map(({ object }, position) => [object.name, arcs[position]]));
}
