/** Where a port's permanent connections come from: a switch's links, or an end system's switch. */
import type { Values } from '@atm-console/mib';
import { reversed } from '../switching/contract';
import type { Links } from '../switching/links';
import { NO_RATE } from '../../equipment/meter';
import { inRange } from '../../equipment/port-load';
import { parseArcs } from '../../snmp/wire/ber';
import type { ConnectionTables } from './connections';
import { type Entity, entityAt } from './entity';

export function followLinks(tables: ConnectionTables, links: Links): void {
  const { columns, dialect } = links;
  // The far leg of a soft PVC is made by a call, and yet is a PVC to the equipment on that port.
  const isPermanent = (instance: string, { [columns.kind]: kind }: Values) =>
    kind === 'spvcTarget' || !(links.signalled.has(instance) || String(kind).startsWith('svc'));

  links.extensions.push({
    refreshed(instance, row) {
      const place = links.placeOf(parseArcs(instance));
      const entity = place && entityAt(place.port);
      if (!entity) return;
      const { vpi, vci } = place;
      const contracts =
        row && isPermanent(instance, row.values) ? links.bookedIn(row.values) : undefined;
      const up = row?.values[columns.oper] === dialect.operStatus(true);
      tables.set(entity, place, contracts && { ...contracts, vpi, vci, up });
    },
  });
}

/** An end system takes up its switch's connections, and keeps them while the cable is down. */
export function followNeighbour(tables: ConnectionTables, entity: Entity): void {
  const { port, connections } = entity;
  entity.follow(() => {
    const { neighbour } = entity;
    for (const [key, own] of connections) {
      if (!neighbour) tables.set(entity, own, { ...own, up: false });
      else if (!neighbour.connections.has(key)) tables.set(entity, own, undefined);
    }
    for (const theirs of neighbour?.connections.values() ?? []) {
      if (inRange(port.spec, theirs.vpi, theirs.vci))
        tables.set(entity, theirs, { ...theirs, ...reversed(theirs) });
    }
    port.load.received.setRate(neighbour?.port.load.transmitted.rate ?? NO_RATE);
    port.load.transmitted.setRate(neighbour?.port.load.received.rate ?? NO_RATE);
  });
}
