/** Switched connections. Each holds its VPI/VCIs and bandwidth, but has no VPL or VCL rows. */
import { Refusal } from '../../snmp/agent/refusal';
import { contractFor, demandOf } from '../switching/contract';
import type { Links } from '../switching/links';
import type { Place } from '../switching/place';
import type { Chassis } from '../../equipment/chassis';
import type { LinkSpec } from '../../spec';
import { specifiedPort } from './slots';
import type { XylanSvcSpec } from '../../spec/xylan';

/** What the lab gives as an SVC's row status, whose values the MIB does not list: Xylan's active. */
const ACTIVE = 4;

export function installSvcs(chassis: Chassis, links: Links, all: readonly XylanSvcSpec[]): void {
  const prefix = `atmxSvc${links.level}CrossConnect` as const;
  const table = chassis.view.add(`${prefix}Table`);
  const held = new Set<string>();
  const placeOf = ({ ifIndex, vpi, vci }: LinkSpec): Place => ({
    port: specifiedPort(chassis, ifIndex),
    vpi,
    vci,
  });

  function follow({ low, high, traffic }: XylanSvcSpec): void {
    const ends = [placeOf(low), placeOf(high)];
    const instance = ends.map((end) => links.instanceAt(end)).join('.');
    const contract = links.descriptors.adapt(contractFor(traffic));
    const demand = demandOf({ receive: contract, transmit: contract });
    const row = table.get(instance);
    const isFree = (end: Place) =>
      !links.table.get(links.instanceAt(end)) &&
      !end.port.load.obstacleTo(end.vpi, end.vci) &&
      end.port.load.admits(demand);
    const stands = ends.every((end) => end.port.up && (row !== undefined || isFree(end)));
    if (stands === (row !== undefined)) return;

    for (const end of ends) {
      end.port.load.count(end.vpi, end.vci, stands ? 1 : -1);
      end.port.load.book(demand, stands ? 1 : -1);
      held[stands ? 'add' : 'delete'](links.instanceAt(end));
    }
    if (row) {
      table.remove(instance);
      return links.descriptors.release(Number(row.values[`${prefix}LowTDIndex`]));
    }
    const descriptor = links.descriptors.acquire(contract);
    table.put(instance, {
      [`${prefix}CreationTime`]: String(chassis.uptime()),
      [`${prefix}LowTDIndex`]: descriptor,
      [`${prefix}HighTDIndex`]: descriptor,
      [`${prefix}RowStatus`]: ACTIVE,
    });
  }

  const svcs = all.filter(({ low }) => (low.vci === undefined) === (links.level === 'Vp'));
  const followAll = () => svcs.forEach(follow);
  // Calls come once the switch has its configuration back.
  if (svcs.length > 0) chassis.after(0, followAll);
  chassis.onPortChange(followAll);
  links.extensions.push({
    enforce({ instance }) {
      if (held.has(instance)) throw new Refusal('inconsistentName', 'An SVC has that VPI/VCI');
    },
  });
}
