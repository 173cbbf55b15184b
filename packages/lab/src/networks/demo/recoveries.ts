/** Faults after which circuits must be put back. Each has a switch to itself. */
import { spareOf } from '../spare';
import type { CircuitSpec, DeviceSpec, NetworkSpec, ScenarioSpec } from '../../spec';
import { CAMPUS, TWO_HARBORS } from './sites';

const [LIBRARY, SCIENCE, LAKE_STATION] = [302, 303, 403];

const ADDED: CircuitSpec = {
  kind: 'cross-connect',
  from: { ifIndex: LIBRARY, vpi: 1, vci: 777 },
  to: [{ ifIndex: SCIENCE, vpi: 1, vci: 777 }],
  traffic: { category: 'ubr', pcr: 4717 },
};

/** The buildings' circuits to the lake station have no names, and the last two no shaper. */
function outsideEdit({ name, circuits }: DeviceSpec): ScenarioSpec[] {
  const [removed, altered] = circuits
    .filter((one) => one.kind === 'cross-connect' && one.to[0]?.ifIndex === LAKE_STATION)
    .slice(-2);
  if (!removed || !altered) return [];
  const faster = { ...altered, traffic: { ...altered.traffic, pcr: 7244, scr: 1208 } };
  return [
    { kind: 'outside-edit', device: name, removed, altered: [altered, faster], added: ADDED },
  ];
}

export function withRecoveries(network: NetworkSpec): NetworkSpec {
  const named = (name: string) => network.devices.filter((spec) => spec.name === name);
  const replacements = named(TWO_HARBORS).map((spec): ScenarioSpec => ({
    kind: 'replacement',
    device: spec.name,
    spare: spareOf(spec, { name: 'depot-spare' }),
  }));
  const edits = named(CAMPUS).flatMap(outsideEdit);
  return { ...network, scenarios: [...(network.scenarios ?? []), ...replacements, ...edits] };
}
