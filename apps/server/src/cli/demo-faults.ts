import type { LabScenario } from '@atm-console/contract';
import type { Scenario, ScenarioSpec } from '@atm-console/lab';
import type { Router } from '../platform/http';
import { notFound } from '../platform/problem';

/** A scenario of the lab, with the spec that it was made from. */
interface Fault {
  readonly scenario: Scenario;
  readonly spec: ScenarioSpec;
}

/** The lab keeps its scenarios in the order of their specs. */
export function faultsOf(scenarios: readonly Scenario[], specs: readonly ScenarioSpec[]): Fault[] {
  return specs.flatMap((spec, at) => (scenarios[at] ? [{ scenario: scenarios[at], spec }] : []));
}

export function faultRoutes(route: Router, faults: readonly Fault[]): void {
  function act(id: string, action: 'trigger' | 'mend'): LabScenario {
    const fault = faults.find(({ scenario }) => scenario.id === id);
    if (!fault) throw notFound('scenario', id);
    fault.scenario[action]();
    return present(fault);
  }

  route('GET /lab/scenarios', () => ({ items: faults.map(present), total: faults.length }));
  route('POST /lab/scenarios/{id}/trigger', ({ params }) => act(params.id, 'trigger'));
  route('POST /lab/scenarios/{id}/mend', ({ params }) => act(params.id, 'mend'));
}

function present({ scenario, spec }: Fault): LabScenario {
  const { id, title, description, deviceName } = scenario;
  const ifIndex = 'ifIndex' in spec ? spec.ifIndex : undefined;
  return {
    id,
    kind: spec.kind,
    title,
    description,
    deviceName,
    ifIndex,
    active: scenario.active(),
  };
}
