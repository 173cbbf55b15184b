import { z } from 'zod';
import { listOf, pageQuerySchema, polledListOf, timeSchema } from './common';
import { levelSchema } from './inventory';
import type { RouteTable } from './route';
import { observedTrafficSchema } from './traffic';

const words = z.string().nullable();
const count = z.number().nullable();

/** In words, such as "UNI 3.1". What a port does not report is left out. */
const termsSchema = z
  .object({
    vpiBits: z.string(),
    vciBits: z.string(),
    uniVersion: z.string(),
    ilmiVersion: z.string(),
    nniSignalling: z.string(),
    signalling: z.string().describe('What the port runs now, from ATM2-MIB'),
    deviceType: z.string(),
    uniType: z.string(),
    side: z.string().describe('The side that the port takes now, from ATM2-MIB'),
  })
  .partial()
  .meta({ id: 'PortTerms' });
export type PortTerms = z.infer<typeof termsSchema>;

export const TERM_NAMES: Record<keyof PortTerms, string> = {
  vpiBits: 'VPI bits',
  vciBits: 'VCI bits',
  uniVersion: 'UNI version',
  ilmiVersion: 'ILMI version',
  nniSignalling: 'NNI signalling',
  signalling: 'Signalling in use',
  deviceType: 'Device type',
  uniType: 'UNI type',
  side: 'Side',
};

const conflictSchema = z.object({
  term: termsSchema.keyof(),
  effect: z.string().describe('What follows for calls and circuits'),
});
export type TermConflict = z.infer<typeof conflictSchema>;

const endSchema = z.object({
  deviceId: z.string().nullable().describe('Null for a device that is not managed'),
  deviceName: z.string(),
  portName: z.string(),
  ilmiIndex: count.describe('Null if the device has no ILMI tables for the port'),
  managementAddress: words,
  terms: termsSchema,
  stale: z.boolean(),
});
export type IlmiEnd = z.infer<typeof endSchema>;

const disagreementSchema = z.object({
  trunkId: z.string(),
  from: endSchema,
  to: endSchema,
  conflicts: z.array(conflictSchema),
});
export type Disagreement = z.infer<typeof disagreementSchema>;

const ilmiPortSchema = z.object({
  index: z.number().describe('Its index in the ILMI tables, which is 0 on an agent of ILMI proper'),
  name: z.string(),
  alias: z.string(),
  state: z.enum(['up', 'down', 'disabled', 'loopback', 'unknown']),
  transmission: words,
  medium: words,
  identifier: count,
  address: words.describe('The address of UNI 2.0'),
  terms: termsSchema,
  vpcs: z.object({ configured: count, max: count }),
  vccs: z.object({ configured: count, max: count }),
  switched: z.object({ maxVpcVpi: count, maxVccVpi: count, minVci: count }),
  registersAddresses: z.boolean().nullable(),
  addresses: z.number().describe('How many are registered'),
  cells: z.object({ received: count, dropped: count, transmitted: count }).nullable(),
  services: z.array(z.object({ name: z.string(), address: z.string(), parameter: words })),
  trunkId: words,
  neighbour: endSchema.nullable(),
  conflicts: z.array(conflictSchema),
});
export type IlmiPort = z.infer<typeof ilmiPortSchema>;

const settingSchema = z.object({ label: z.string(), value: z.string(), help: z.string() });
export type Setting = z.infer<typeof settingSchema>;

const directionSchema = z.object({
  traffic: observedTrafficSchema.nullable().describe('Null if the descriptor’s type is unknown'),
  settings: z.array(settingSchema),
});

export const ILMI_STATES = [
  'unknown',
  'end2endUp',
  'end2endDown',
  'localUpEnd2endUnknown',
  'localDown',
] as const;

const ilmiConnectionSchema = z.object({
  level: levelSchema,
  vpi: z.number(),
  vci: z.number().optional(),
  state: z.enum(ILMI_STATES),
  transmit: directionSchema,
  receive: directionSchema,
  abr: z.array(settingSchema).describe('Empty unless the connection is ABR'),
});
export type IlmiConnection = z.infer<typeof ilmiConnectionSchema>;

const offerSchema = z.object({
  instance: z.string(),
  portName: z.string(),
  vpi: z.number(),
  vci: z.number().optional(),
  name: z.string(),
  latencyPath: words,
  service: z
    .object({
      provider: z.string(),
      name: z.string(),
      subName: z.string(),
      client: z.string(),
      category: words,
      conformance: words,
      layer2: words,
      layer3: words,
    })
    .nullable(),
  aal: z.string(),
  profile: z.object({ index: z.number(), settings: z.array(settingSchema) }).nullable(),
  problems: z.array(z.string()).describe('The rows that it refers to and the device lacks'),
  blamed: z.boolean().describe('The last failure names it, its service or its profile'),
});
export type Offer = z.infer<typeof offerSchema>;

const failureSchema = z.object({
  reason: z.string(),
  advice: words,
  object: words.describe('The row at fault, in words. Null where the reason has none'),
  pointer: words.describe('The same as an object’s name and instance'),
  reportedAt: timeSchema.nullable().describe('When its trap came, if the log has it'),
});
export type AutoConfigFailure = z.infer<typeof failureSchema>;

export const ilmiRoutes = {
  'GET /devices/{id}/ilmi/ports': {
    summary: 'List a device’s ports as ILMI describes them, each with its neighbour',
    access: 'viewer',
    query: pageQuerySchema.extend({ index: z.coerce.number().int().min(0).optional() }),
    response: polledListOf(ilmiPortSchema),
  },
  'GET /devices/{id}/ilmi/connections': {
    summary: 'List the permanent VPCs and VCCs that ILMI shows on a port',
    access: 'viewer',
    query: pageQuerySchema.extend({
      index: z.coerce.number().int().min(0),
      level: levelSchema.optional(),
    }),
    response: polledListOf(ilmiConnectionSchema),
  },
  'GET /devices/{id}/auto-config': {
    summary: 'List the connections of auto-configuration, with the last failure',
    access: 'viewer',
    query: pageQuerySchema,
    response: polledListOf(offerSchema).extend({ failure: failureSchema.nullable() }),
  },
  'GET /topology/disagreements': {
    summary: 'List the trunks whose ends disagree on VPI/VCI bits, version or side',
    access: 'viewer',
    query: pageQuerySchema,
    response: listOf(disagreementSchema),
  },
} as const satisfies RouteTable;
