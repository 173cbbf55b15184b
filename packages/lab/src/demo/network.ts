import type { NetworkSpec, ScenarioSpec, TrafficSpec } from '../spec';
import { CircuitBook, type Service } from './circuit-book';
import { LINE_IF_INDEXES } from './lines';
import {
  BEMIDJI,
  BRAINERD,
  CAMPUS,
  CLOQUET,
  DEVICES,
  DULUTH,
  ELY,
  HIBBING,
  SHELF,
  TRUNKS,
  VIRGINIA,
} from './sites';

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

function times(count: number, action: () => void): void {
  for (let i = 0; i < count; i++) action();
}

function addPvcs(book: CircuitBook): void {
  for (const line of LINE_IF_INDEXES)
    book.pvc([DULUTH, 4], [CLOQUET, HIBBING], [SHELF, line], IDSL);
  times(6, () => book.pvc([DULUTH, 9], [], [CLOQUET, 7], DS1));
  times(4, () => book.pvc([DULUTH, 9], [VIRGINIA], [HIBBING, 8], DS1));
  times(3, () => book.pvc([DULUTH, 9], [VIRGINIA], [ELY, 3], DS1));
  times(3, () => book.pvc([BRAINERD, 7], [], [BEMIDJI, 7], DS1));
  times(4, () => book.pvc([DULUTH, 7], [], [CLOQUET, 6], TELEMETRY));
  times(3, () => book.pvc([DULUTH, 7], [], [VIRGINIA, 7], TELEMETRY));
  times(3, () => book.pvc([DULUTH, 10], [], [VIRGINIA, 5], TELEMETRY));
  times(8, () => book.pvc([DULUTH, 6], [], [VIRGINIA, 6], BRANCH));
  times(6, () => book.pvc([DULUTH, 6], [CLOQUET], [BRAINERD, 5], BRANCH));
  times(2, () => book.pvc([DULUTH, 6], [], [CLOQUET, 5], BACKUP));
  times(2, () => book.pvc([DULUTH, 5], [VIRGINIA], [ELY, 4], CONFERENCE));
  times(4, () => book.pvc([BRAINERD, 3], [], [BRAINERD, 4], CONFERENCE));
  for (const building of [302, 303, 304, 402]) {
    book.pvc([DULUTH, 4], [], [CAMPUS, building], INTERNET);
    book.pvc([CAMPUS, building], [], [CAMPUS, 403], BRANCH);
  }
  book.pvc([DULUTH, 4], [VIRGINIA], [ELY, 2], ASYMMETRIC);
  book.pvc([DULUTH, 4], [], [CLOQUET, 4], ASYMMETRIC);
  book.pvc([CLOQUET, 8], [], [BRAINERD, 8], { ...DS1, down: true });
  book.pvc([DULUTH, 11], [], [VIRGINIA, 4], PATH);
  book.pvc([CLOQUET, 4], [], [HIBBING, 6], DATA_PATH);
  book.pvc([CAMPUS, 303], [DULUTH, CLOQUET, BRAINERD], [BEMIDJI, 3], DATA_PATH);
}

function addLocalCircuits(book: CircuitBook): void {
  book.multipoint([CAMPUS, 401], [302, 303, 402], VIDEO);
  book.multipoint([DULUTH, 11], [5, 7, 10], CONFERENCE);
  book.multipoint([BEMIDJI, 3], [4, 5], CONFERENCE);
  for (const trunk of TRUNKS) book.terminatedOnTrunk(trunk, MANAGEMENT);
  book.terminated([CLOQUET, 8], DS1);
}

function addSoftPvcs(book: CircuitBook): void {
  for (const clinic of [
    [HIBBING, 5],
    [BRAINERD, 4],
    [BEMIDJI, 4],
  ] as const) {
    times(2, () => book.softPvc([DULUTH, 5], [clinic], IMAGING));
    book.softPvc(clinic, [[DULUTH, 5]], CONFERENCE);
  }
  times(4, () => book.softPvc([BRAINERD, 7], [[DULUTH, 9]], DS1));
  times(3, () => book.softPvc([DULUTH, 7], [[BEMIDJI, 5]], TELEMETRY));
  times(5, () => book.softPvc([BRAINERD, 3], [[DULUTH, 4]], INTERNET));
  times(4, () => book.softPvc([VIRGINIA, 6], [[CLOQUET, 5]], BRANCH));
  book.softPvc([HIBBING, 6], [[DULUTH, 4]], BACKUP);
  book.softPvc([ELY, 2], [[VIRGINIA, 4]], BRANCH);
  book.softPvc(
    [DULUTH, 8],
    [
      [HIBBING, 7],
      [BRAINERD, 6],
      [BEMIDJI, 6],
    ],
    VIDEO,
  );
  book.softPvc([BEMIDJI, 3], [[BRAINERD, 3]], DATA_PATH);
  book.softPvc([HIBBING, 8], [[CLOQUET, 7]], PATH);

  // Two that fail: one calls the port that is down, and one a card that has been taken out.
  book.softPvc([CLOQUET, 6], [[VIRGINIA, 7]], TELEMETRY);
  const removedCard = book.addressOf([BEMIDJI, 4]).replace(/010400$/, '030400');
  book.softPvc([HIBBING, 5], [removedCard], { ...BRANCH, retryLimit: 5 });
}

/** Seven ATM switches, a Xylan switch and an IDSL shelf, with their circuits and a few faults. */
export function demoNetwork(): NetworkSpec {
  const book = new CircuitBook(DEVICES, TRUNKS);
  addPvcs(book);
  addLocalCircuits(book);
  addSoftPvcs(book);
  return { devices: book.provisioned(), trunks: TRUNKS, scenarios: SCENARIOS };
}
