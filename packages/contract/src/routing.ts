import { z } from 'zod';
import { freshnessSchema, integerSchema, textSchema } from './common';
import type { RouteTable } from './route';
import { categorySchema } from './traffic';

const MAX_INTEGER = 2 ** 31 - 1;
const rateSchema = z.coerce.number().int().min(0).max(MAX_INTEGER);

const placeSchema = z.object({
  nodeId: z.string().describe('A node of the topology'),
  name: z.string(),
  deviceId: z.string().nullable(),
  portName: z.string().nullable(),
});

const hopSchema = z.object({
  trunkId: z.string(),
  from: placeSchema,
  to: placeSchema,
  routedBy: z.enum(['pnni', 'static']),
  weight: z.number().nullable().describe('Null where a static route chooses the trunk'),
  availableCellRate: z.number().nullable(),
  stale: z.boolean().describe('True if the trunk’s state is not known'),
});

const matchSchema = z.object({
  prefix: z.string().describe('Such as "47.0091.81f/36"'),
  bits: z.number(),
  source: z.enum(['address', 'iisp', 'static', 'summary', 'prefix', 'advertised']),
  leadsTo: z.string(),
  verdict: z.enum(['chosen', 'outranked', 'shorter', 'inactive']),
});

const decisionSchema = z.object({
  deviceId: z.string(),
  deviceName: z.string(),
  mapFrom: z.string().nullable().describe('The peer whose PNNI map stands in for the device’s own'),
  matches: z.array(matchSchema).describe('Longest first'),
  ...freshnessSchema.shape,
});

const lookUpSchema = z.object({
  address: z.string(),
  outcome: z
    .enum(['arrives', 'leaves', 'unassigned', 'rejected', 'no-match', 'no-path', 'loop', 'unknown'])
    .describe(
      '"leaves": it is routed to where the console cannot follow. "unassigned": it reaches a switch that lists no such address. "unknown": there is no routing data',
    ),
  message: z.string(),
  destination: placeSchema.nullable(),
  hops: z.array(hopSchema).describe('As far as the call gets'),
  decisions: z.array(decisionSchema).describe('The devices whose tables were read, in order'),
  stale: z.boolean(),
});
export type LookUp = z.infer<typeof lookUpSchema>;

export const prefixTextSchema = textSchema(100).describe('Hex and bits, such as "47.0091.81f/36"');
export const ifIndexSchema = integerSchema(1, MAX_INTEGER);
export const routeTypeSchema = z.enum(['internal', 'exterior', 'reject']).default('exterior');
export const changedSchema = z.object({ changeId: z.string() });

export const routingRoutes = {
  'GET /routing/look-up': {
    summary: 'Predict where a call from a device to an ATM address goes, and by which trunks',
    access: 'viewer',
    query: z.object({
      deviceId: textSchema(100),
      address: textSchema(200),
      category: categorySchema.default('ubr'),
      rate: rateSchema.default(0).describe('To be booked, cells/s: PCR, SCR or MCR by category'),
      reverseCategory: categorySchema.optional(),
      reverseRate: rateSchema.optional(),
    }),
    response: lookUpSchema,
  },
  'POST /devices/{id}/iisp/routes': {
    summary: 'Add a static route to a shelf',
    access: 'operator',
    body: z.strictObject({
      prefix: prefixTextSchema,
      type: routeTypeSchema,
      ifIndex: ifIndexSchema.optional().describe('Left out for a reject route'),
      enabled: z.boolean().default(true),
    }),
    response: changedSchema,
    status: 201,
    change: true,
  },
  'POST /devices/{id}/iisp/network-prefixes': {
    summary: 'Add a network prefix to a shelf’s port',
    access: 'operator',
    body: z.strictObject({
      prefix: prefixTextSchema,
      ifIndex: ifIndexSchema.optional().describe('Left out for the shelf’s own UNI'),
    }),
    response: changedSchema,
    status: 201,
    change: true,
  },
  'PUT /devices/{id}/iisp/prefix': {
    summary: 'Set the prefix that a shelf’s line cards share',
    access: 'operator',
    body: z.strictObject({ prefix: prefixTextSchema }),
    response: changedSchema,
    change: true,
  },
} as const satisfies RouteTable;
