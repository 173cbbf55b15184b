/** Faults that the demo offers at the press of a button. */
import type { Cancel, Clock } from '../simulation/clock';
import type { LabDevice } from './device';
import type { Port } from '../equipment/port';
import type { CircuitSpec, NetworkSpec, ScenarioSpec } from '../spec';

export interface Scenario {
  readonly id: string;
  readonly title: string;
  readonly description: string;
  readonly deviceName: string;
  active(): boolean;
  trigger(): void;
  mend(): void;
}

type Fault = Omit<Scenario, 'id' | 'deviceName'>;
type PortScenario = Extract<ScenarioSpec, { ifIndex: number }>;

const REBOOT_MS = 8000;

export function scenarioFor(spec: ScenarioSpec, device: LabDevice, clock: Clock): Scenario {
  const onPort = 'ifIndex' in spec;
  const fault = onPort ? portFault(spec, device) : deviceFault(spec, device, clock);
  return {
    ...fault,
    id: [spec.kind, device.name, ...(onPort ? [spec.ifIndex] : [])].join('-'),
    deviceName: device.name,
    trigger: () => void (fault.active() || fault.trigger()),
    mend: () => void (fault.active() && fault.mend()),
  };
}

const label = ({ owner, spec }: Port) => `${owner.name} ${spec.name}`;

function portFault(spec: PortScenario, device: LabDevice): Fault {
  const port = device.physicalPort(spec.ifIndex);
  const failure = { active: () => port.failed, mend: () => port.update({ failed: false }) };
  switch (spec.kind) {
    case 'port-failure':
      return {
        ...failure,
        title: `Fail port ${label(port)}`,
        description: 'The port loses its signal, and every circuit on it goes down.',
        trigger: () => port.update({ failed: true }),
      };
    case 'cut-loop':
      return {
        ...failure,
        title: `Cut the loop of ${label(port)}`,
        description: `Segment ${spec.segment} breaks. The line loses its signal and counts errored seconds.`,
        trigger: () => device.loop(port.ifIndex).cut(spec.segment),
      };
    case 'noise': {
      const loop = device.loop(spec.ifIndex);
      return {
        title: `Put noise on ${label(port)}`,
        description: `Segment ${spec.noise.segment} takes errors towards the ${spec.noise.direction}. Alarms follow as the counts reach their thresholds, and last until the hour or day ends or the statistics are cleared.`,
        active: () => loop.noises.has(spec.noise),
        trigger: () => loop.addNoise(spec.noise),
        mend: () => loop.removeNoise(spec.noise),
      };
    }
    case 'trunk-cut': {
      const { trunk } = port;
      if (!trunk) throw new Error(`${label(port)} is on no trunk.`);
      return {
        title: `Cut the trunk ${trunk.ends.map(({ owner }) => owner.name).join(' to ')}`,
        description:
          'Both ports go down, and their cross-connects with them. Soft PVCs take another way if there is one.',
        active: () => trunk.isCut,
        trigger: () => trunk.setCut(true),
        mend: () => trunk.setCut(false),
      };
    }
  }
}

function deviceFault(
  spec: Exclude<ScenarioSpec, PortScenario>,
  device: LabDevice,
  clock: Clock,
): Fault {
  if (spec.kind === 'outside-edit') return outsideEdit(spec, device);
  if (spec.kind === 'replacement') {
    return {
      title: `Replace ${device.name} with a spare`,
      description:
        'An empty switch with its cards in other slots takes its address and its trunks. Mending puts the old one back.',
      active: () => device.replaced,
      trigger: () => device.replaceWith(spec.spare),
      mend: () => device.putBack(),
    };
  }
  if (spec.kind === 'silence') {
    return {
      title: `Silence ${device.name}`,
      description: 'Its agent stops answering, while its circuits carry on.',
      active: () => device.silent,
      trigger: () => (device.silent = true),
      mend: () => (device.silent = false),
    };
  }
  const loseConfiguration = spec.kind === 'lost-configuration';
  let cancel: Cancel | undefined;
  const comeBack = () => {
    cancel?.();
    cancel = undefined;
    device.silent = false;
    device.reboot({ loseConfiguration });
  };
  return {
    title: `Reboot ${device.name}${loseConfiguration ? ' and lose its configuration' : ''}`,
    description: loseConfiguration
      ? 'It is away for a few seconds, and comes back with no circuits at all.'
      : 'It is away for a few seconds. Its counters start again, and its soft PVCs call anew.',
    active: () => cancel !== undefined,
    trigger() {
      device.silent = true;
      cancel = clock.after(REBOOT_MS, comeBack);
    },
    mend: comeBack,
  };
}

function outsideEdit(
  { removed, altered: [before, after], added }: Extract<ScenarioSpec, { kind: 'outside-edit' }>,
  device: LabDevice,
): Fault {
  /** A manager may have changed any of them meanwhile. */
  const leaveOnly = (circuits: readonly CircuitSpec[]) => {
    for (const circuit of [removed, before, added]) {
      const ends = circuit.kind === 'cross-connect' ? circuit.to : [];
      for (const link of [circuit.from, ...ends]) device.removeCircuit(link);
    }
    for (const circuit of circuits) device.addCircuit(circuit);
  };
  return {
    title: `Edit ${device.name} from outside`,
    description:
      'Another manager removes one unnamed cross-connect, alters the rates of a second and adds a third.',
    active: () => device.hasLink(added.from),
    trigger: () => leaveOnly([after, added]),
    mend: () => leaveOnly([removed, before]),
  };
}

/** Each on the first device, line or trunk that can have it. */
export function defaultScenarios({ devices, trunks = [] }: NetworkSpec): ScenarioSpec[] {
  const ports = devices.flatMap(({ name, ports }) =>
    ports.map(({ ifIndex, medium }) => ({ medium, device: name, ifIndex })),
  );
  const lines = ports.filter(({ medium }) => medium === 'idsl');
  const noise = { segment: 1, direction: 'network', blockErrors: 5 } as const;
  return [
    ...lines.slice(0, 1).map((line) => ({ ...line, kind: 'noise', noise }) as const),
    ...lines.slice(1, 2).map((line) => ({ ...line, kind: 'cut-loop', segment: 1 }) as const),
    ...ports.slice(0, 1).map((port) => ({ ...port, kind: 'port-failure' }) as const),
    ...trunks.slice(0, 1).map(({ a }) => ({ ...a, kind: 'trunk-cut' }) as const),
    ...devices.slice(0, 1).flatMap(({ name }) =>
      (['silence', 'reboot', 'lost-configuration'] as const).map((kind) => ({
        kind,
        device: name,
      })),
    ),
  ];
}
