/** Plain SVCs, which end systems beyond two ports keep up between them. */
import { contractFor, demandOf } from '../switching/contract';
import type { Cancel, Clock } from '../../simulation/clock';
import type { Port } from '../../equipment/port';
import { esiFor } from '../pnni/identity';
import type { PortRef, SvcSpec } from '../../spec';
import { type Release, RELEASES, type Setup } from './call';
import { freeLabel, makeLink } from './signalled-links';
import type { Signalling } from './signalling';

const REDIAL_MS = 10_000;

/** Calls, and calls again after a failure, but not after a manager has cleared the call. */
export function keepCalling(
  spec: SvcSpec,
  portAt: (end: PortRef) => Port,
  signalling: Signalling,
  clock: Clock,
): Cancel {
  const [source, destination] = [portAt(spec.from), portAt(spec.to)];
  const addressOn = (port: Port) => {
    const exchange = signalling.exchanges.get(port);
    if (!exchange) throw new Error(`${port.owner.name} takes no calls.`);
    return `${exchange.prefix}${esiFor(exchange.name + port.spec.name)}00`;
  };
  const { calling = addressOn(source), called = addressOn(destination), traffic } = spec;
  const contracts = {
    receive: contractFor(traffic),
    transmit: contractFor(spec.reverseTraffic ?? traffic),
  };
  const level = spec.path ? 'Vp' : 'Vc';
  let cancel = signalling.soon(dial);

  function redial(): void {
    cancel = clock.after(REDIAL_MS, dial);
  }

  function dial(): void {
    const links = signalling.exchanges.get(source)?.links[level];
    const label = links && freeLabel([links, source]);
    if (!label || !source.up || !source.load.admits(demandOf(contracts))) return redial();
    const setup: Setup = {
      kind: 'svc',
      level,
      source: { port: source, ...label },
      multipoint: false,
      contracts,
      calling,
      called,
      destination,
      target: undefined,
    };
    const free = makeLink(links, setup.source, 'svcIncoming', contracts, setup);
    const ended = (release: Release) => {
      free();
      if (release !== RELEASES.normalClearing) redial();
    };
    const outcome = signalling.place(setup, ended);
    if ('cause' in outcome) ended(outcome);
  }

  return () => cancel();
}
