/** ATM2-MIB's atmVclAddrTable, and atmAddrVclTable, which has the same rows by address. */
import { encodeIndex } from '@atm-console/mib';
import { Refusal } from '../../snmp/agent/refusal';
import type { Edit, Table } from '../../snmp/agent/table';
import type { Links } from '../switching/links';
import type { Place } from '../switching/place';
import type { Chassis } from '../../equipment/chassis';
import { parseArcs } from '../../snmp/wire/ber';
import type { Dispose } from './call';
import { RefCounted } from './ref-counted';

const LINK_ARCS = 3;

export class PartyAddresses {
  private readonly links: Links;
  private readonly table: Table;
  private readonly signalled = new RefCounted<true>();

  constructor({ view }: Chassis, links: Links) {
    const byAddress = view.add('atmAddrVclTable');
    this.links = links;
    this.table = view.add('atmVclAddrTable', {
      lifecycle: links.dialect.lifecycle('atmVclAddrRowStatus'),
      ready: (values) => 'atmVclAddrType' in values,
      configured: ({ instance }) => !this.signalled.get(instance),
      enforce: (edit) => this.enforce(edit),
      tally({ index, values }, sign) {
        const mirror = [...index.slice(LINK_ARCS), ...index.slice(0, LINK_ARCS)].join('.');
        const shown = sign > 0 && values.atmVclAddrRowStatus === 'active';
        byAddress.store(mirror, shown ? { atmAddrVclAddrType: values.atmVclAddrType } : undefined);
      },
    });
    links.extensions.push({
      refreshed: (link, row) => {
        if (row) return;
        for (const { instance } of this.table.under(parseArcs(link))) this.table.remove(instance);
      },
    });
  }

  /** Notes one party of the call on a link. */
  note({ port, vpi, vci }: Place, address: string, type: 'callingParty' | 'calledParty'): Dispose {
    const { table } = this;
    const index = {
      ifIndex: port.ifIndex,
      atmVclVpi: vpi,
      atmVclVci: vci,
      atmVclAddrAddr: address,
    };
    const instance = encodeIndex(table.mib, index);
    const [, free] = this.signalled.hold(instance, () => {
      table.put(instance, { atmVclAddrType: type, atmVclAddrRowStatus: 'active' });
      return [true, () => table.remove(instance)];
    });
    return free;
  }

  private enforce({ index, after }: Edit): void {
    const link = this.links.table.get(index.slice(0, LINK_ARCS).join('.'));
    if (!link && after) throw new Refusal('inconsistentName', 'There is no such VCL');
    if ((link?.values[this.links.columns.kind] ?? 'pvc') !== 'pvc') {
      throw new Refusal('inconsistentValue', 'Signalling supplies the addresses of a call');
    }
  }
}
