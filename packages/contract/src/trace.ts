import { z } from 'zod';
import { textSchema } from './common';
import type { RouteTable } from './route';

const stateSchema = z.enum(['up', 'down', 'unknown']);

const spotSchema = z.object({
  portKey: z.string().nullable(),
  portName: z.string(),
  portAlias: z.string(),
  vpi: z.number().optional().describe('Absent where only the port is known or predicted'),
  vci: z.number().optional(),
  state: stateSchema,
});
export type TraceSpot = z.infer<typeof spotSchema>;

const common = {
  state: stateSchema,
  basis: z.enum(['observed', 'predicted']),
  problem: z.string().nullable(),
};

const nodeStepSchema = z.object({
  type: z.literal('node'),
  ...common,
  deviceId: z.string().nullable(),
  name: z.string(),
  entry: spotSchema.nullable(),
  exit: spotSchema.nullable(),
  joint: z
    .enum([
      'cross-connect',
      'call',
      'terminated',
      'tunnel-end',
      'hidden',
      'unmanaged',
      'missing',
      'unused',
      'loop',
    ])
    .describe('What the node does with the cells. "hidden": its agent does not show it'),
  inTunnel: z.boolean().describe('The channel is inside a path that is switched whole here'),
  stale: z.boolean(),
  connection: z.object({ id: z.string(), name: z.string() }).nullable(),
});
export type TraceNode = z.infer<typeof nodeStepSchema>;

const trunkStepSchema = z.object({ type: z.literal('trunk'), ...common, trunkId: z.string() });
export type TraceTrunk = z.infer<typeof trunkStepSchema>;

const pathSchema = z.object({
  steps: z
    .array(z.discriminatedUnion('type', [nodeStepSchema, trunkStepSchema]))
    .describe('Nodes, with the trunks between them'),
  brokenAt: z.number().nullable().describe('The position of the first step that is at fault'),
  complete: z.boolean().describe('False if it goes on where it cannot be followed'),
});
export type TracePath = z.infer<typeof pathSchema>;

const traceSchema = z.object({
  paths: z.array(pathSchema).describe('One for each leaf'),
  truncated: z.boolean().describe('It has more branches or hops than a trace follows'),
});
export type Trace = z.infer<typeof traceSchema>;

export const traceRoutes = {
  'GET /trace': {
    summary: 'Follow a connection, or the circuit that a link is part of, from end to end',
    access: 'viewer',
    query: z.object({
      connectionId: textSchema(100).optional(),
      deviceId: textSchema(100).optional(),
      link: textSchema(100).optional().describe('The instance of a link of `deviceId`'),
    }),
    response: traceSchema,
  },
} as const satisfies RouteTable;
