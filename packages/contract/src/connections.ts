import { z } from 'zod';
import { idSchema, listOf, listQuery, textSchema, timeSchema } from './common';
import {
  connectionEditSchema,
  connectionKindSchema,
  newConnectionSchema,
  newLeafSchema,
  rerouteSchema,
} from './connection-requests';
import { levelSchema } from './inventory';
import type { RouteTable } from './route';
import { categorySchema, observedTrafficSchema } from './traffic';

export const CONNECTION_STATES = [
  'up',
  'connecting',
  'failing',
  'down',
  'disabled',
  'missing',
  'unknown',
] as const;
const stateSchema = z.enum(CONNECTION_STATES);
export type ConnectionState = z.infer<typeof stateSchema>;

const endSchema = z.object({
  deviceId: z.string(),
  deviceName: z.string(),
  portKey: z.string(),
  portName: z.string(),
  ifIndex: z.number().optional(),
  slot: z.number().optional(),
  port: z.number().optional(),
  vpi: z.number(),
  vci: z.number().optional(),
});
export type End = z.infer<typeof endSchema>;

/** A soft PVC's far end has a device and port only if a managed port owns its address. */
const farEndSchema = endSchema.partial().extend({
  key: z.string().describe('Names this leaf in a route'),
  state: stateSchema,
  atmAddress: z.string().optional(),
  call: z
    .object({
      status: z.string().describe('The soft PVC’s operational status, as the MIB labels it'),
      retryFailures: z.number().nullable(),
      lastRelease: z
        .object({
          cause: z.number(),
          meaning: z.string(),
          check: z.string().optional(),
          diagnostic: z.string().optional(),
        })
        .nullable()
        .describe('History, if the state is "up"'),
    })
    .optional(),
});
export type FarEnd = z.infer<typeof farEndSchema>;

const circuitDriftSchema = z.enum(['missing', 'altered', 'half-present']);

const hopSchema = z.object({
  deviceId: z.string(),
  deviceName: z.string(),
  entry: endSchema.nullable().describe('Null if the PVC starts in this device'),
  exit: endSchema.nullable().describe('Null if the PVC ends in this device'),
  trunkId: z.string().nullable().describe('The trunk to the next hop, if one is known'),
  state: stateSchema,
  drift: circuitDriftSchema.nullable(),
  stale: z.boolean(),
});
export type ConnectionHop = z.infer<typeof hopSchema>;

export const connectionSchema = z
  .object({
    id: z.string(),
    kind: connectionKindSchema,
    level: levelSchema,
    multipoint: z.boolean(),
    name: z.string().describe('Empty until someone names it'),
    customer: z.string(),
    notes: z.string(),
    origin: z.enum(['console', 'discovered']),
    state: stateSchema.describe('As last read; see "stale"'),
    stale: z.boolean().describe('One of its devices could not be read lately'),
    polledAt: timeSchema.nullable(),
    drift: circuitDriftSchema.nullable(),
    from: endSchema,
    to: farEndSchema.nullable().describe('The first of the leaves'),
    leaves: z.array(farEndSchema).describe('One for point-to-point, none for a terminated link'),
    hops: z.array(hopSchema).describe('Of a PVC, from its first end; the other kinds have none'),
    traffic: observedTrafficSchema.nullable(),
    reverseTraffic: observedTrafficSchema.nullable(),
    retry: z
      .object({ interval: z.number(), limit: z.number(), threshold: z.number() })
      .partial()
      .nullable(),
    aal: z
      .object({
        type: z.string(),
        encapsulation: z.string().optional(),
        sduSize: z.number().optional(),
      })
      .nullable(),
    createdAt: timeSchema,
  })
  .meta({ id: 'Connection' });
export type Connection = z.infer<typeof connectionSchema>;

const driftKindSchema = z.enum([...circuitDriftSchema.options, 'orphan-link', 'orphan-descriptor']);

const driftSchema = z
  .object({
    id: z.string(),
    kind: driftKindSchema,
    deviceId: z.string(),
    deviceName: z.string(),
    connectionId: z
      .string()
      .nullable()
      .describe('Null for an orphan, and for a missing soft PVC address or idle link'),
    title: z.string(),
    differences: z.array(z.string()),
    repairable: z.boolean(),
    obstacle: z.string().nullable().describe('Why it is not repairable'),
    lost: z
      .boolean()
      .describe('It went with a restart, a vanished port or many others, and Restore covers it'),
    stale: z.boolean(),
  })
  .meta({ id: 'Drift' });
export type Drift = z.infer<typeof driftSchema>;

const pathEndSchema = endSchema.pick({ deviceId: true, deviceName: true, portName: true });

const pvcPathSchema = z.object({
  trunks: z.array(z.object({ id: z.string(), exit: pathEndSchema, entry: pathEndSchema })),
  free: z.number().nullable().describe('Unbooked cells/s on its fullest trunk, if known'),
});
export type PvcPath = z.infer<typeof pvcPathSchema>;

const pathsSchema = z.object({
  paths: z.array(pvcPathSchema).describe('The best first'),
  problem: z.string().nullable().describe('Why there is none'),
});

const rateQuery = z.coerce.number().int().min(0).default(0);
const avoidQuery = textSchema(4000)
  .optional()
  .describe('Ids of trunks and nodes, joined by commas');

const changeId = z.string();
const write = {
  access: 'operator',
  change: true,
  response: connectionSchema.extend({ changeId }),
} as const;
const byId = { ...write, response: idSchema.extend({ changeId }) } as const;

export const connectionRoutes = {
  'GET /connections': {
    summary: 'List connections: those made here and those found on the devices',
    access: 'viewer',
    query: listQuery('name', 'customer', 'kind', 'state', 'from', 'pcr', 'createdAt').extend({
      deviceId: z
        .string()
        .optional()
        .describe('Those that start on this device, and PVCs that touch it'),
      kind: connectionKindSchema.optional(),
      level: levelSchema.optional(),
      state: stateSchema.optional(),
      category: categorySchema.optional(),
      origin: connectionSchema.shape.origin.optional(),
    }),
    response: listOf(connectionSchema),
  },
  'POST /connections': {
    ...write,
    summary: 'Provision a connection',
    body: newConnectionSchema,
    status: 201,
  },
  'GET /connections/paths': {
    summary: 'Propose paths for a new PVC',
    access: 'viewer',
    query: z.object({
      from: z.string().describe('A device’s id'),
      fromPort: z.string().optional().describe('The key of the port at which the PVC starts'),
      to: z.string(),
      toPort: z.string().optional(),
      level: levelSchema,
      category: categorySchema,
      forward: rateQuery.describe('Cells/s to be guaranteed from the first end'),
      backward: rateQuery,
      cdvt: z.stringbool().optional().describe('Its contract has a CDVT'),
      avoid: avoidQuery,
    }),
    response: pathsSchema,
  },
  'GET /connections/{id}/paths': {
    summary: 'Propose other paths for a PVC',
    access: 'viewer',
    query: z.object({ avoid: avoidQuery }),
    response: pathsSchema,
  },
  'GET /connections/{id}': {
    summary: 'Get a connection',
    access: 'viewer',
    response: connectionSchema,
  },
  'PATCH /connections/{id}': {
    ...write,
    summary: 'Name a connection, or change its traffic, target, retries or AAL',
    body: connectionEditSchema,
  },
  'DELETE /connections/{id}': {
    ...byId,
    summary: 'Remove a connection, its links, and the descriptors made only for it',
  },
  'POST /connections/{id}/take-down': { ...write, summary: 'Stop its traffic, but keep it' },
  'POST /connections/{id}/bring-up': { ...write, summary: 'Let it carry traffic again' },
  'POST /connections/{id}/restart': { ...write, summary: 'Release a soft PVC and call again' },
  'POST /connections/{id}/reroute': {
    ...write,
    summary: 'Move a PVC onto another path, which is built before the old one is broken',
    body: rerouteSchema,
  },
  'POST /connections/{id}/leaves': {
    ...write,
    summary: 'Add a leaf to a point-to-multipoint connection',
    body: newLeafSchema,
    status: 201,
  },
  'DELETE /connections/{id}/leaves/{key}': { ...write, summary: 'Drop a leaf' },
  'GET /drift': {
    summary: 'List where the devices differ from what was provisioned, and orphan rows',
    access: 'viewer',
    query: listQuery('kind', 'title').extend({
      deviceId: z.string().optional(),
      connectionId: z.string().optional(),
      kind: driftKindSchema.optional(),
      repairable: z.stringbool().optional(),
      lost: z.stringbool().optional(),
    }),
    response: listOf(driftSchema),
  },
  'POST /drift/{id}/repair': {
    ...byId,
    summary: 'Restore a connection as it was provisioned, or remove an orphan',
  },
  'POST /drift/{id}/accept': {
    ...byId,
    summary: 'Take what the device has for what is intended, and forget what is missing',
  },
} as const satisfies RouteTable;
