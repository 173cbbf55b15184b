/** The tables of ATM2-MIB that follow from calls. */
import { catalogue } from '@atm-console/mib/builtin';
import { type ByLevel, byLevel } from '../switching/fabric';
import type { Links } from '../switching/links';
import type { Chassis } from '../../equipment/chassis';
import type { Port } from '../../equipment/port';
import type { CallRecords, Release } from './call';
import { PartyAddresses } from './party-addresses';
import { SvcCrossConnects } from './svc-cross-connects';

/** Which counter of atmSigStatTable takes each cause that the lab gives. Some are in none. */
const COUNTED_CAUSES = {
  UnavailRoutes: [1, 3],
  UnavailResrcs: [37, 41, 45, 47],
  CldPtyEvents: [27, 88],
};

export function installCallRecords(chassis: Chassis, links: ByLevel<Links>): CallRecords {
  const crossConnects = byLevel((level) => new SvcCrossConnects(chassis, links[level]));
  const parties = new PartyAddresses(chassis, links.Vc);
  const count = installStatistics(chassis);
  const countRelease = (port: Port, way: string, { cause }: Release) => {
    for (const [counter, causes] of Object.entries(COUNTED_CAUSES)) {
      if (causes.includes(cause)) count(port, way + counter);
    }
  };
  return {
    countRelease,
    countAttempt(port, direction, failure) {
      const incoming = direction === 'incoming';
      count(port, incoming ? 'DetectSetupAttempts' : 'EmitSetupAttempts');
      if (failure) countRelease(port, incoming ? 'Emit' : 'Detect', failure);
      else count(port, incoming ? 'InEstabls' : 'OutEstabls');
    },
    connect(hop, { level, calling, called }, release) {
      const held = (level === 'Vc' ? [hop.in, hop.out] : []).flatMap((place) => [
        parties.note(place, calling, 'callingParty'),
        parties.note(place, called, 'calledParty'),
      ]);
      held.push(crossConnects[level].connect(hop, release));
      return () => held.forEach((free) => free());
    },
  };
}

/** Returns the way to add one to a counter, named without its `atmSig`. */
function installStatistics(chassis: Chassis): (port: Port, counter: string) => void {
  const { ports } = chassis.hardware;
  const zeros = catalogue.table('atmSigStatTable').columns.map(({ name }) => [name, 0] as const);
  const table = chassis.view.add('atmSigStatTable', { defaults: Object.fromEntries(zeros) });
  for (const { ifIndex } of ports) table.put(String(ifIndex), {});
  const count = ({ ifIndex }: Port, counter: string) => {
    const [instance, column] = [String(ifIndex), `atmSig${counter}`];
    table.put(instance, { [column]: Number(table.get(instance)?.values[column]) + 1 });
  };

  // SSCOP loses its connection with the port, and each side restarts signalling on its return.
  const up = new Set(ports.filter((port) => port.up));
  chassis.onPortChange((port) => {
    if (port.up === up.has(port)) return;
    if (port.up) up.add(port);
    else up.delete(port);
    const events = port.up ? ['DetectRestarts', 'EmitRestarts'] : ['SSCOPConEvents'];
    for (const event of events) count(port, event);
  });
  return count;
}
