import type { Table } from '../snmp/agent/table';

const PORT_TABLES = /^(interfaces|if[A-Z].*|entPhysicalTable|(atmx?|xylnatm)Interface.*)$/;
const LINK_TABLES = /^atmx?(V[pc]l|TrafficDescrParam)Table$/;
const STAGES = 4;

/**
 * The share of a table's rows that an agent shows, `progress` of the way through its boot: at first
 * only the system group, then the ports, then the links, and then half of everything else.
 */
export function loadedShare({ mib: { name } }: Table, progress: number): number {
  const stage = Math.floor(progress * STAGES);
  if (name === 'system' || stage >= STAGES) return 1;
  if (PORT_TABLES.test(name)) return stage >= 1 ? 1 : 0;
  if (LINK_TABLES.test(name)) return stage >= 2 ? 1 : 0;
  return stage >= 3 ? 0.5 : 0;
}
