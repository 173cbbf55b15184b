import { z } from 'zod';
import { idSchema, instantSchema, listOf, pageQuerySchema, timeSchema } from './common';
import { connectionSchema } from './connections';
import type { RouteTable } from './route';

const linkSchema = z.object({ portName: z.string(), vpi: z.number(), vci: z.number().optional() });

/** A PVC has one of these for each hop. */
const circuitRecordSchema = connectionSchema
  .pick({
    kind: true,
    level: true,
    multipoint: true,
    name: true,
    customer: true,
    notes: true,
    traffic: true,
    reverseTraffic: true,
    retry: true,
    aal: true,
  })
  .extend({
    enabled: z.boolean().describe('False if it, or any of its leaves, is admin down'),
    from: linkSchema,
    leaves: z.array(
      linkSchema.partial().extend({ atmAddress: z.string().optional(), enabled: z.boolean() }),
    ),
  })
  .meta({ id: 'CircuitRecord' });
export type CircuitRecord = z.infer<typeof circuitRecordSchema>;

const historyKindSchema = z.enum(['added', 'removed', 'altered']);
const historySourceSchema = z.enum(['console', 'outside']);

const circuitDifferenceSchema = z.object({
  kind: historyKindSchema,
  connectionId: z.string().describe('The connection may be gone by now'),
  title: z.string().describe('The circuit, by its name or its ends'),
  before: circuitRecordSchema.nullable(),
  after: circuitRecordSchema.nullable(),
  differences: z
    .array(z.object({ field: z.string(), before: z.string(), after: z.string() }))
    .describe('In words. One side is empty for a circuit that was added or removed'),
});
export type CircuitDifference = z.infer<typeof circuitDifferenceSchema>;

const historyEntrySchema = circuitDifferenceSchema
  .extend({
    id: z.string(),
    at: timeSchema.describe('When the console made or noticed it'),
    deviceId: z.string(),
    deviceName: z.string(),
    source: historySourceSchema,
    actor: z.string().nullable().describe('Null from outside, since SNMP does not say who'),
    changeId: z.string().nullable(),
    afterRestart: z.boolean().describe('It was found so when the device had restarted'),
  })
  .meta({ id: 'HistoryEntry' });
export type HistoryEntry = z.infer<typeof historyEntrySchema>;

const list = {
  access: 'viewer',
  query: pageQuerySchema.extend({
    kind: historyKindSchema.optional(),
    source: historySourceSchema.optional(),
    since: instantSchema.optional().describe('At this time or later'),
  }),
  response: listOf(historyEntrySchema),
} as const;

export const historyRoutes = {
  'GET /history': { ...list, summary: 'List what became of all circuits, newest first' },
  'GET /devices/{id}/history': {
    ...list,
    summary: 'List what became of a device’s circuits, newest first',
  },
  'GET /connections/{id}/history': {
    ...list,
    summary: 'List what became of a connection, even a deleted one, newest first',
  },
  'GET /devices/{id}/comparison': {
    summary: 'Compare a device’s circuits between two times',
    access: 'viewer',
    query: pageQuerySchema.extend({
      from: instantSchema,
      to: instantSchema.optional().describe('Now, if left out'),
    }),
    response: listOf(circuitDifferenceSchema).extend({
      historyStartsAt: timeSchema.describe('Nothing is known of what changed before this'),
    }),
  },
  'POST /history/{id}/put-back': {
    summary: 'Make a connection what it was before an entry that removed or altered it',
    access: 'operator',
    change: true,
    response: idSchema.extend({ changeId: z.string() }).describe('The id is the connection’s'),
  },
} as const satisfies RouteTable;
