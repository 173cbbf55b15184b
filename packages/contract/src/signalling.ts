import { z } from 'zod';
import { listQuery, pageQuerySchema, polledListOf, timeSchema } from './common';
import { tallySchema } from './counters';
import { levelSchema } from './inventory';
import type { RouteTable } from './route';
import { observedTrafficSchema } from './traffic';

export const namedLinkSchema = z.object({
  portKey: z.string(),
  portName: z.string(),
  vpi: z.number(),
  vci: z.number().optional(),
});
export type NamedLink = z.infer<typeof namedLinkSchema>;

export const connectionRefSchema = z.object({ id: z.string(), name: z.string() }).nullable();

const callKindSchema = z
  .enum(['svc', 'soft-pvc'])
  .describe('"soft-pvc" where one begins or ends on this device. In transit it is an SVC');

const callSchema = z
  .object({
    key: z.string(),
    level: levelSchema,
    kind: callKindSchema,
    from: namedLinkSchema.nullable().describe('Towards the caller. Null if that is this device'),
    to: namedLinkSchema.nullable().describe('Towards the called party'),
    directed: z.boolean().describe('False if the agent does not say which end is which'),
    calling: z.array(z.string()).describe('ATM addresses, in hex'),
    called: z.array(z.string()),
    traffic: observedTrafficSchema.nullable().describe('From the caller'),
    reverseTraffic: observedTrafficSchema.nullable(),
    since: timeSchema.nullable(),
    releasable: z.boolean().describe('It has a cross-connect row, with a row status'),
    connection: connectionRefSchema,
  })
  .meta({ id: 'Call' });
export type Call = z.infer<typeof callSchema>;

/** RFC 3606's groups of release causes, then its other counts of trouble. */
export const FAILURE_GROUPS = [
  'noRoute',
  'noResources',
  'calledParty',
  'callingParty',
  'badMessages',
  'timeOuts',
  'restarts',
] as const;
export type FailureGroup = (typeof FAILURE_GROUPS)[number];

const bothWays = z.object({ received: tallySchema.nullable(), sent: tallySchema.nullable() });
export type BothWays = z.infer<typeof bothWays>;

const signallingPortSchema = z
  .object({
    portKey: z.string(),
    portName: z.string(),
    alias: z.string(),
    attempts: bothWays,
    connected: bothWays,
    failures: z.record(z.enum(FAILURE_GROUPS), bothWays),
    linkResets: tallySchema.nullable().describe('Of SSCOP, beneath signalling'),
    linkErrors: tallySchema.nullable(),
  })
  .meta({ id: 'SignallingPort', description: 'A tally is null if the agent lacks the counter' });
export type SignallingPort = z.infer<typeof signallingPortSchema>;

const failingPvcSchema = z
  .object({
    level: levelSchema,
    instance: z.string(),
    ...namedLinkSchema.shape,
    since: timeSchema.nullable(),
    cause: z.enum(['port-down', 'far-port-down', 'admin-down', 'unknown']),
    causePortName: z.string().nullable().describe('The port that is down'),
    connection: connectionRefSchema,
  })
  .meta({ id: 'FailingPvc' });
export type FailingPvc = z.infer<typeof failingPvcSchema>;

export const signallingRoutes = {
  'GET /devices/{id}/calls': {
    summary: 'List the switched connections on a device, with their calling and called addresses',
    access: 'viewer',
    query: listQuery('since').extend({
      kind: callKindSchema.optional(),
      portKey: z.string().optional(),
    }),
    response: polledListOf(callSchema),
  },
  'DELETE /devices/{id}/calls/{key}': {
    summary: 'Release a call. This cannot be undone',
    access: 'operator',
    response: z.object({ changeId: z.string() }),
    change: true,
  },
  'GET /devices/{id}/signalling-statistics': {
    summary: 'List each port’s calls and their failures by group, as rates',
    access: 'viewer',
    query: pageQuerySchema,
    response: polledListOf(signallingPortSchema),
  },
  'GET /devices/{id}/failing-pvcs': {
    summary: 'List the permanent links that the device reports as failing, newest first',
    access: 'viewer',
    query: pageQuerySchema.extend({ cause: failingPvcSchema.shape.cause.optional() }),
    response: polledListOf(failingPvcSchema),
  },
} as const satisfies RouteTable;
