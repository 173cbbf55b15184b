import { z } from 'zod';
import { listOf, pageQuerySchema, textSchema, timeSchema } from './common';
import { connectionSchema } from './connections';
import type { RouteTable } from './route';

const MAX_IDLE_DAYS = 3650;

const outcomeSchema = z
  .enum(['stranded', 'movable', 'reroutes'])
  .describe('"reroutes": a soft PVC calls again by itself. "movable": a PVC can be moved first');
export type Outcome = z.infer<typeof outcomeSchema>;

const affectedSchema = z.object({
  connection: connectionSchema,
  outcome: outcomeSchema,
  reason: z.string(),
  predicted: z.boolean().describe('That it runs here is predicted, not observed'),
});
export type Affected = z.infer<typeof affectedSchema>;

const customerImpactSchema = z.object({
  customer: z.string().describe('Empty for the connections that have none'),
  stranded: z.number(),
  movable: z.number(),
  reroutes: z.number(),
});
export type CustomerImpact = z.infer<typeof customerImpactSchema>;

const impactSchema = z.object({
  name: z.string(),
  total: customerImpactSchema.omit({ customer: true }),
  movableIds: z.array(z.string()).describe('The PVCs to reroute beforehand'),
  ports: z
    .array(z.object({ deviceId: z.string(), portName: z.string().optional() }))
    .describe('What a maintenance window for it should cover'),
  staleDevices: z.array(z.string()).describe('The names of those whose data may be out of date'),
});
export type Impact = z.infer<typeof impactSchema>;

const weakPointSchema = z.object({
  kind: z.enum(['trunk', 'node']),
  id: z.string(),
  name: z.string(),
  cutsOff: z.array(z.string()).describe('The nodes that it would part from the largest piece'),
});
export type WeakPoint = z.infer<typeof weakPointSchema>;

const idleSchema = z.object({
  connection: connectionSchema,
  idleSince: timeSchema.nullable().describe('Null if no device counts its cells'),
  everBusy: z.boolean().describe('False if "idleSince" is only when counting began'),
});

const subject = {
  trunkId: textSchema(100).optional(),
  nodeId: textSchema(100).optional().describe('In place of trunkId'),
};

export const impactRoutes = {
  'GET /impact': {
    summary: 'Sum up what the loss of a trunk or a node would do',
    access: 'viewer',
    query: z.object(subject),
    response: impactSchema,
  },
  'GET /impact/connections': {
    summary: 'List the connections on a trunk or a node, and what would become of each',
    access: 'viewer',
    query: pageQuerySchema.extend({ ...subject, outcome: outcomeSchema.optional() }),
    response: listOf(affectedSchema),
  },
  'GET /impact/customers': {
    summary: 'List the customers on a trunk or a node',
    access: 'viewer',
    query: pageQuerySchema.extend(subject),
    response: listOf(customerImpactSchema),
  },
  'GET /impact/weak-points': {
    summary: 'List the trunks and nodes whose loss would split the network',
    access: 'viewer',
    query: pageQuerySchema.extend({ kind: weakPointSchema.shape.kind.optional() }),
    response: listOf(weakPointSchema),
  },
  'GET /impact/idle': {
    summary: 'List the connections that have carried no cells for some days, or are not counted',
    access: 'viewer',
    query: pageQuerySchema.extend({
      days: z.coerce.number().min(0).max(MAX_IDLE_DAYS).default(30),
      counted: z.stringbool().default(true).describe('False lists those with no counters instead'),
    }),
    response: listOf(idleSchema),
  },
} as const satisfies RouteTable;
