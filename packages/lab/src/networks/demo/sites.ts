/** The equipment and wiring of a regional operator in northern Minnesota. Its customers are made up. */
import { atmSwitch, idslShelf, trunk, xylanSwitch } from '../builders';
import type { DeviceSpec, Medium, PortSpec, TrunkSpec } from '../../spec';
import { ALARM_PROFILES, LINE_PROFILES, LINES, linePorts } from './lines';

export const DULUTH = 'duluth-core';
export const CLOQUET = 'cloquet-core';
export const HIBBING = 'hibbing-edge';
export const VIRGINIA = 'virginia-edge';
export const BRAINERD = 'brainerd-edge';
export const BEMIDJI = 'bemidji-edge';
export const ELY = 'ely-edge';
export const CAMPUS = 'superior-campus';
export const SHELF = 'hibbing-dsl';
export const TWO_HARBORS = 'two-harbors-edge';
export const PROCTOR = 'proctor-edge';
export const SILVER_BAY = 'silver-bay-hut';
export const GRAND_RAPIDS = 'grand-rapids-edge';
export const EVELETH = 'eveleth-edge';
export const WALKER = 'walker-edge';
export const PARK_RAPIDS = 'park-rapids-edge';

const WIRING: readonly (readonly [TrunkSpec, Medium])[] = [
  [trunk(DULUTH, 1, CLOQUET, 1), 'oc12'],
  [trunk(DULUTH, 2, VIRGINIA, 1), 'oc3'],
  [trunk(CLOQUET, 2, BRAINERD, 1), 'oc3'],
  [trunk(CLOQUET, 3, HIBBING, 3), 'oc3'],
  [trunk(BRAINERD, 2, BEMIDJI, 1), 'oc3'],
  [trunk(BEMIDJI, 2, HIBBING, 1), 'oc3'],
  [trunk(HIBBING, 2, VIRGINIA, 2), 'oc3'],
  [trunk(VIRGINIA, 3, ELY, 1), 'ds3'],
  [trunk(DULUTH, 3, CAMPUS, 301), 'oc3'],
  [trunk(HIBBING, 4, SHELF, 201), 'ds3'],
  [trunk(DULUTH, 13, CLOQUET, 9), 'oc3'],
  [trunk(DULUTH, 14, TWO_HARBORS, 1), 'oc3'],
  [trunk(DULUTH, 15, PROCTOR, 1), 'oc3'],
  [trunk(CLOQUET, 10, PROCTOR, 2), 'oc3'],
  [trunk(TWO_HARBORS, 2, SILVER_BAY, 1), 'ds3'],
  [trunk(HIBBING, 9, GRAND_RAPIDS, 1), 'oc3'],
  [trunk(HIBBING, 10, EVELETH, 1), 'oc3'],
  [trunk(VIRGINIA, 9, EVELETH, 2), 'oc3'],
  [trunk(BRAINERD, 9, WALKER, 1), 'oc3'],
  [trunk(BEMIDJI, 9, WALKER, 2), 'oc3'],
  [trunk(GRAND_RAPIDS, 2, WALKER, 3), 'ds3'],
  [trunk(WALKER, 4, PARK_RAPIDS, 1), 'ds3'],
];

export const TRUNKS = WIRING.map(([spec]) => spec);

const ds3 = (alias: string) => ({ alias, medium: 'ds3' }) as const;
const SPARE = { alias: 'Spare', state: 'disabled', softPvcAddress: undefined } as const;

/** Adds a device's trunk ports to those of its customers. */
function ports(device: string, others: Record<number, string | Partial<PortSpec>>) {
  const all: Record<number, Partial<PortSpec>> = {};
  for (const [ifIndex, port] of Object.entries(others)) {
    all[Number(ifIndex)] = typeof port === 'string' ? { alias: port } : port;
  }
  for (const [{ a, b }, medium] of WIRING) {
    for (const [near, far] of [
      [a, b],
      [b, a],
    ] as const) {
      if (near.device !== device) continue;
      all[near.ifIndex] = { ...all[near.ifIndex], alias: `Trunk to ${far.device}`, medium };
    }
  }
  return all;
}

const site = (location: string, uptimeDays: number) => ({
  location,
  contact: 'Network operations, noc@arrowhead.example',
  uptimeHours: uptimeDays * 24 + 7,
  idleShare: 0.06,
});

/** An ICD prefix whose last two octets are an area and a switch. */
export const prefix = (area: number, node: number) => `47000580ffdd00000010000${area}0${node}`;

export const DEVICES: readonly DeviceSpec[] = [
  atmSwitch(DULUTH, {
    ...site('Duluth central office, row 4', 412),
    serial: 'DL98110417',
    prefix: prefix(1, 1),
    portCount: 15,
    softPvcTraps: true,
    ports: ports(DULUTH, {
      4: 'Internet gateway router',
      5: 'Lakehead Regional Hospital',
      6: 'North Shore Savings, data centre',
      7: 'Arrowhead Power, control centre',
      8: 'Channel 14 Television, studio',
      9: 'Voice gateway',
      10: ds3('Ore Dock Railway, dispatch'),
      11: 'County government centre',
      12: SPARE,
    }),
  }),
  atmSwitch(CLOQUET, {
    ...site('Cloquet central office', 230),
    serial: 'DL98110422',
    prefix: prefix(1, 2),
    portCount: 10,
    softPvcTraps: true,
    ports: ports(CLOQUET, {
      4: 'Pine Valley Paper mill',
      5: 'North Shore Savings, backup site',
      6: ds3('Arrowhead Power, hydro station'),
      7: 'Cloquet telephone exchange',
      8: 'Test set',
    }),
  }),
  atmSwitch(HIBBING, {
    ...site('Hibbing central office', 96),
    serial: 'DL99030158',
    prefix: prefix(2, 1),
    portCount: 10,
    softPvcTraps: true,
    ports: ports(HIBBING, {
      5: 'Range Medical Clinic',
      6: 'Red Ridge Taconite, plant',
      7: ds3('Channel 14 Television, transmitter'),
      8: 'Hibbing telephone exchange',
    }),
  }),
  atmSwitch(VIRGINIA, {
    ...site('Virginia central office', 158),
    prefix: prefix(2, 2),
    portCount: 9,
    ports: ports(VIRGINIA, {
      4: 'County courthouse',
      5: ds3('Ore Dock Railway, yard'),
      6: 'North Shore Savings, range branches',
      7: { ...ds3('Arrowhead Power, substation 12'), state: 'failed' },
      8: SPARE,
    }),
  }),
  atmSwitch(BRAINERD, {
    ...site('Brainerd central office', 61),
    serial: 'DL99030163',
    prefix: prefix(3, 1),
    portCount: 9,
    rowCreation: 'createAndGo',
    ports: ports(BRAINERD, {
      3: 'Lakes Area Schools',
      4: 'Lakes Community Hospital',
      5: 'North Shore Savings, lakes branches',
      6: ds3('Channel 14 Television, transmitter'),
      7: 'Brainerd telephone exchange',
      8: 'Test set',
    }),
  }),
  atmSwitch(BEMIDJI, {
    ...site('Bemidji central office', 305),
    prefix: prefix(3, 2),
    portCount: 9,
    rowCreation: 'createAndWait',
    linkCounters: false,
    ports: ports(BEMIDJI, {
      3: 'Headwaters Technical College',
      4: 'Headwaters Clinic',
      5: ds3('Arrowhead Power, substation 31'),
      6: ds3('Channel 14 Television, transmitter'),
      7: 'Bemidji telephone exchange',
      8: SPARE,
    }),
  }),
  atmSwitch(ELY, {
    ...site('Ely remote hut', 488),
    description: 'Simulated ATM switch of 1995, with SNMPv1 and RFC 1695 only',
    prefix: prefix(2, 3),
    version: '1',
    edition: 'rfc1695',
    portCount: 4,
    ports: ports(ELY, {
      2: ds3('Forest ranger station'),
      3: ds3('Ely telephone exchange'),
      4: 'Canoe Country Clinic',
    }),
  }),
  xylanSwitch(CAMPUS, {
    ...site('Superior, Twin Ports Polytechnic, library basement', 143),
    ports: ports(CAMPUS, {
      302: 'Library',
      303: 'Science building',
      304: 'Administration',
      401: 'Lecture hall video',
      402: 'Residence halls',
      403: 'Lake research station',
      404: SPARE,
    }),
  }),
  idslShelf(SHELF, {
    ...site('Hibbing central office, DSL bay', 77),
    serial: 'AV80004471',
    lines: LINES,
    lineProfiles: LINE_PROFILES,
    alarmProfiles: ALARM_PROFILES,
    ports: ports(SHELF, linePorts()),
  }),
  atmSwitch(TWO_HARBORS, {
    ...site('Two Harbors central office', 187),
    serial: 'DL00071204',
    prefix: prefix(1, 4),
    portCount: 4,
    ports: ports(TWO_HARBORS, { 3: 'Ore Dock Railway, docks', 4: 'Lake County offices' }),
  }),
  atmSwitch(PROCTOR, {
    ...site('Proctor rail yard', 44),
    prefix: prefix(1, 5),
    portCount: 4,
    ports: ports(PROCTOR, { 3: 'North Shore Savings, Proctor branch', 4: 'County records store' }),
  }),
  atmSwitch(SILVER_BAY, {
    ...site('Silver Bay remote hut', 351),
    description: 'Simulated ATM access switch, with neither PNNI nor ILMI',
    prefix: prefix(1, 6),
    linkCounters: false,
    portCount: 2,
    ports: ports(SILVER_BAY, { 1: { ilmi: false }, 2: ds3('Arrowhead Power, substation 7') }),
  }),
  atmSwitch(GRAND_RAPIDS, {
    ...site('Grand Rapids central office', 129),
    prefix: prefix(2, 4),
    portCount: 4,
    ports: ports(GRAND_RAPIDS, { 3: 'Itasca Family Clinic', 4: 'Pine Valley Paper, wood yard' }),
  }),
  atmSwitch(EVELETH, {
    ...site('Eveleth central office', 273),
    description: 'Simulated ATM switch whose agent shows PNNI links but no map',
    prefix: prefix(2, 5),
    portCount: 4,
    ports: ports(EVELETH, { 3: 'Ore Dock Railway, loading', 4: 'Red Ridge Taconite, pit' }),
  }),
  atmSwitch(WALKER, {
    ...site('Walker central office', 83),
    serial: 'DL00071231',
    prefix: prefix(3, 3),
    portCount: 6,
    ports: ports(WALKER, {
      5: 'Lakes Area Schools, Walker campus',
      6: 'Forest service, district office',
    }),
  }),
  atmSwitch(PARK_RAPIDS, {
    ...site('Park Rapids remote hut', 12),
    prefix: prefix(3, 4),
    portCount: 2,
    ports: ports(PARK_RAPIDS, { 2: ds3('Lakes Area Schools, Park Rapids campus') }),
  }),
];
