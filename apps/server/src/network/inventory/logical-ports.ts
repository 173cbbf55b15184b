import type { Snapshot } from '../../devices/polling';
import type { Place } from './place';

/** A VPL that a switch treats as a port (RFC 3606, atmVplLogicalPortTable). */
export interface LogicalPort {
  readonly ifIndex: number;
  readonly beneath: Place;
}

export async function readLogicalPorts(snapshot: Snapshot): Promise<LogicalPort[]> {
  const rows = await snapshot.rows('atmVplLogicalPortTable');
  return rows.flatMap(({ values }) => {
    const { atmVplLogicalPortDef: role, atmVplLogicalPortIndex: ifIndex, atmVplVpi: vpi } = values;
    // In the draft of ATM2-MIB an ordinary VPL has an index too, which means nothing.
    if (role !== 'isLogicalIf' || !ifIndex) return [];
    return { ifIndex, beneath: { portKey: String(values.ifIndex), vpi } };
  });
}
