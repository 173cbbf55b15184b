import type { NetworkSpec, ScenarioSpec, TrafficSpec } from '../../spec';
import { CircuitPlanner, type CircuitRecord, type End, type Service } from '../circuit-planner';
import { withAtm2 } from './atm2';
import { withRecoveries } from './recoveries';
import { withIisp } from './iisp';
import { withIlmi } from './ilmi';
import { withAutoConfig } from './auto-config';
import { withLane } from './lane';
import { LINE_IF_INDEXES, linePorts } from './lines';
import { withPnni } from './pnni';
import {
  BEMIDJI,
  BRAINERD,
  CAMPUS,
  CLOQUET,
  DEVICES,
  DULUTH,
  ELY,
  EVELETH,
  GRAND_RAPIDS,
  HIBBING,
  PARK_RAPIDS,
  PROCTOR,
  SHELF,
  SILVER_BAY,
  TRUNKS,
  TWO_HARBORS,
  VIRGINIA,
  WALKER,
} from './sites';
import { withXylanSettings } from './xylan';

const service = (traffic: TrafficSpec): Service => ({ traffic });

/** A structured DS1 over AAL1 takes 4,107 cells a second, and a 64 kbit/s channel 171. */
const DS1 = service({ category: 'cbr', pcr: 4107 });
const TELEMETRY = service({ category: 'cbr', pcr: 171 });
const VIDEO = service({ category: 'rtVbr', pcr: 19_000, scr: 11_800, mbs: 200 });
const CONFERENCE = service({ category: 'rtVbr', pcr: 3600, scr: 1800, mbs: 100 });
const BRANCH = service({ category: 'nrtVbr', pcr: 3622, scr: 604, mbs: 210 });
const IMAGING = service({ category: 'nrtVbr', pcr: 47_000, scr: 7000, mbs: 500 });
const BACKUP = service({ category: 'abr', pcr: 94_000, mcr: 2358 });
const INTERNET = service({ category: 'ubr', pcr: 23_585 });
const IDSL = service({ category: 'ubr', pcr: 150 });
const MANAGEMENT = service({ category: 'ubr', pcr: 300 });
const ASYMMETRIC: Service = { ...INTERNET, reverseTraffic: { category: 'ubr', pcr: 4717 } };
const PATH: Service = { traffic: { category: 'cbr', pcr: 23_585 }, path: true };
const DATA_PATH: Service = { ...INTERNET, path: true };

const BANK = 'North Shore Savings';
const COUNTY = 'County government';
const FOREST = 'Forest service';
const HOSPITAL = 'Lakehead Regional Hospital';
const MINE = 'Red Ridge Taconite';
const OPERATIONS = 'Network operations';
const PAPER = 'Pine Valley Paper';
const POLYTECHNIC = 'Twin Ports Polytechnic';
const POWER = 'Arrowhead Power';
const RAILWAY = 'Ore Dock Railway';
const RANGE_CLINIC = 'Range Medical Clinic';
const SCHOOLS = 'Lakes Area Schools';
const TELEPHONE = 'Arrowhead Telephone';
const TELEVISION = 'Channel 14 Television';

/** The sites whose management channels are in the records. */
const OUTLYING = [TWO_HARBORS, PROCTOR, SILVER_BAY, GRAND_RAPIDS, EVELETH, WALKER, PARK_RAPIDS];

const BUILDINGS = [
  [302, 'Library'],
  [303, 'Science building'],
  [304, 'Administration'],
  [402, 'Residence halls'],
] as const;

const CLINICS = [
  ['Hibbing', RANGE_CLINIC, [HIBBING, 5]],
  ['Brainerd', 'Lakes Community Hospital', [BRAINERD, 4]],
  ['Bemidji', 'Headwaters Clinic', [BEMIDJI, 4]],
] as const;

const SCENARIOS: readonly ScenarioSpec[] = [
  {
    kind: 'noise',
    device: SHELF,
    ifIndex: 404,
    noise: { segment: 1, direction: 'customer', blockErrors: [2, 9] },
  },
  { kind: 'cut-loop', device: SHELF, ifIndex: 505, segment: 1 },
  { kind: 'port-failure', device: DULUTH, ifIndex: 5 },
  { kind: 'trunk-cut', device: CLOQUET, ifIndex: 2 },
  { kind: 'silence', device: BEMIDJI },
  { kind: 'reboot', device: VIRGINIA },
  { kind: 'lost-configuration', device: BRAINERD },
];

/** A circuit that is in the operator's records. */
const sold = <S extends Service>(service: S, customer: string, name: string): S => ({
  ...service,
  label: { customer, name },
});

/** Several such circuits, numbered from 1. */
const several = (count: number, service: Service, customer: string, name: string) =>
  Array.from({ length: count }, (_, i) => sold(service, customer, `${name} ${i + 1}`));

function addLines(planner: CircuitPlanner): void {
  const ports = linePorts();
  for (const line of LINE_IF_INDEXES) {
    const customer = ports[line]?.alias ?? '';
    const service = line % 12 === 9 ? IDSL : sold(IDSL, customer, `${customer} internet`);
    planner.pvc([DULUTH, 4], [CLOQUET, HIBBING], [SHELF, line], service);
  }
}

function addPvcs(planner: CircuitPlanner): void {
  const pvcs = (from: End, via: string[], to: End, services: Service[]) =>
    services.forEach((service) => planner.pvc(from, via, to, service));

  pvcs([DULUTH, 9], [], [CLOQUET, 7], several(6, DS1, TELEPHONE, 'Cloquet voice trunk'));
  pvcs([DULUTH, 9], [VIRGINIA], [HIBBING, 8], several(4, DS1, TELEPHONE, 'Hibbing voice trunk'));
  pvcs([DULUTH, 9], [VIRGINIA], [ELY, 3], several(3, DS1, TELEPHONE, 'Ely voice trunk'));
  pvcs([BRAINERD, 7], [], [BEMIDJI, 7], several(3, DS1, TELEPHONE, 'Bemidji voice trunk'));
  pvcs([DULUTH, 7], [], [CLOQUET, 6], several(4, TELEMETRY, POWER, 'Hydro station telemetry'));
  pvcs([DULUTH, 7], [], [VIRGINIA, 7], several(3, TELEMETRY, POWER, 'Substation 12 telemetry'));
  pvcs([DULUTH, 10], [], [VIRGINIA, 5], several(3, TELEMETRY, RAILWAY, 'Yard signalling'));
  pvcs([DULUTH, 6], [], [VIRGINIA, 6], several(8, BRANCH, BANK, 'Range branch'));
  pvcs([DULUTH, 6], [CLOQUET], [BRAINERD, 5], several(6, BRANCH, BANK, 'Lakes branch'));
  pvcs([DULUTH, 6], [], [CLOQUET, 5], several(2, BACKUP, BANK, 'Nightly backup'));
  pvcs([DULUTH, 5], [VIRGINIA], [ELY, 4], several(2, CONFERENCE, HOSPITAL, 'Ely telemedicine'));
  pvcs([BRAINERD, 3], [], [BRAINERD, 4], several(4, CONFERENCE, SCHOOLS, 'Nursing classroom'));
  for (const [building, name] of BUILDINGS) {
    planner.pvc(
      [DULUTH, 4],
      [],
      [CAMPUS, building],
      sold(INTERNET, POLYTECHNIC, `${name} internet`),
    );
    planner.pvc([CAMPUS, building], [], [CAMPUS, 403], BRANCH);
  }
  planner.pvc(
    [DULUTH, 4],
    [VIRGINIA],
    [ELY, 2],
    sold(ASYMMETRIC, FOREST, 'Ranger station internet'),
  );
  planner.pvc([DULUTH, 4], [], [CLOQUET, 4], sold(ASYMMETRIC, PAPER, 'Paper mill internet'));
  planner.pvc([CLOQUET, 8], [], [BRAINERD, 8], { ...DS1, down: true });
  planner.pvc([DULUTH, 11], [], [VIRGINIA, 4], sold(PATH, COUNTY, 'Courthouse path'));
  planner.pvc([CLOQUET, 4], [], [HIBBING, 6], DATA_PATH);
  const research = sold(DATA_PATH, POLYTECHNIC, 'Research path');
  planner.pvc([CAMPUS, 303], [DULUTH, CLOQUET, BRAINERD], [BEMIDJI, 3], research);
}

function addLocalCircuits(planner: CircuitPlanner): void {
  planner.multipoint([CAMPUS, 401], [302, 303, 402], sold(VIDEO, POLYTECHNIC, 'Lecture video'));
  planner.multipoint([DULUTH, 11], [5, 7, 10], sold(CONFERENCE, COUNTY, 'Emergency briefing'));
  planner.multipoint([BEMIDJI, 3], [4, 5], CONFERENCE);
  for (const trunk of TRUNKS) {
    const { a, b } = trunk;
    const recorded = sold(MANAGEMENT, OPERATIONS, `Management ${a.device} to ${b.device}`);
    planner.terminatedOnTrunk(trunk, OUTLYING.includes(b.device) ? recorded : MANAGEMENT);
  }
  planner.terminated([CLOQUET, 8], DS1);
}

function addSoftPvcs(planner: CircuitPlanner): void {
  const calls = (from: End, to: End, services: Service[]) =>
    services.forEach((service) => planner.softPvc(from, [to], service));

  for (const [town, customer, clinic] of CLINICS) {
    calls([DULUTH, 5], clinic, several(2, IMAGING, HOSPITAL, `${town} imaging`));
    calls(clinic, [DULUTH, 5], [sold(CONFERENCE, customer, `${town} telemedicine`)]);
  }
  calls([BRAINERD, 7], [DULUTH, 9], several(4, DS1, TELEPHONE, 'Brainerd voice trunk'));
  calls([DULUTH, 7], [BEMIDJI, 5], several(3, TELEMETRY, POWER, 'Substation 31 telemetry'));
  calls([BRAINERD, 3], [DULUTH, 4], several(5, INTERNET, SCHOOLS, 'School internet'));
  calls([VIRGINIA, 6], [CLOQUET, 5], several(4, BRANCH, BANK, 'Range branch standby'));
  calls([HIBBING, 6], [DULUTH, 4], [sold(BACKUP, MINE, 'Plant data')]);
  calls([ELY, 2], [VIRGINIA, 4], [sold(BRANCH, FOREST, 'Permit office')]);
  const transmitters: End[] = [
    [HIBBING, 7],
    [BRAINERD, 6],
    [BEMIDJI, 6],
  ];
  planner.softPvc([DULUTH, 8], transmitters, sold(VIDEO, TELEVISION, 'Transmitter feed'));
  calls([BEMIDJI, 3], [BRAINERD, 3], [DATA_PATH]);
  calls([HIBBING, 8], [CLOQUET, 7], [sold(PATH, TELEPHONE, 'Exchange tie path')]);

  // Two that fail: one calls the port that is down, and one a card that has been taken out.
  calls([CLOQUET, 6], [VIRGINIA, 7], [sold(TELEMETRY, POWER, 'Substation 12 protection')]);
  const removedCard = planner.addressOf([BEMIDJI, 4]).replace(/010400$/, '030400');
  const records = sold({ ...BRANCH, retryLimit: 5 }, RANGE_CLINIC, 'Patient records');
  planner.softPvc([HIBBING, 5], [removedCard], records);
}

function addOutlyingCircuits(planner: CircuitPlanner): void {
  // Nothing reports its last trunk, so a manager sees it in two parts until that is drawn.
  planner.pvc([DULUTH, 7], [TWO_HARBORS], [SILVER_BAY, 2], TELEMETRY);
  planner.softPvc([GRAND_RAPIDS, 4], [[CLOQUET, 4]], sold(BRANCH, PAPER, 'Wood yard scales'));
  planner.softPvc([EVELETH, 4], [[HIBBING, 6]], sold(BRANCH, MINE, 'Pit dispatch'));
  planner.softPvc([WALKER, 6], [[ELY, 2]], sold(BRANCH, FOREST, 'Fire watch'));
  planner.softPvc([WALKER, 5], [[PARK_RAPIDS, 2]], sold(CONFERENCE, SCHOOLS, 'Shared classroom'));
}

const EXTRAS = [
  withPnni,
  withAtm2,
  withXylanSettings,
  withIisp,
  withLane,
  withAutoConfig,
  withIlmi,
  withRecoveries,
];

interface DemoNetwork extends NetworkSpec {
  readonly scenarios: readonly ScenarioSpec[];
  /** The names and customers of most of its circuits. */
  readonly records: readonly CircuitRecord[];
  /** The devices that the operator has yet to add to the console. */
  readonly unmanaged: readonly string[];
}

/** Fourteen ATM switches, a Xylan switch and an IDSL shelf, with their circuits and a few faults. */
export function demoNetwork(): DemoNetwork {
  const planner = new CircuitPlanner(DEVICES, TRUNKS);
  addLines(planner);
  addPvcs(planner);
  addLocalCircuits(planner);
  addSoftPvcs(planner);
  addOutlyingCircuits(planner);
  const bare: NetworkSpec = {
    devices: planner.provisioned(),
    trunks: TRUNKS,
    scenarios: SCENARIOS,
  };
  const network = EXTRAS.reduce((sofar, add) => add(sofar), bare);
  return {
    ...network,
    scenarios: network.scenarios ?? [],
    records: planner.records,
    unmanaged: [PARK_RAPIDS],
  };
}
