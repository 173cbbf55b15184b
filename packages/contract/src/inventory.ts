import { z } from 'zod';
import { listQuery, polledListOf, timeSchema } from './common';
import type { RouteTable } from './route';
import { categorySchema, observedTrafficSchema } from './traffic';

export const levelSchema = z.enum(['vc', 'vp']);

const operStatusSchema = z.enum(['up', 'down', 'unknown']);
export type OperStatus = z.infer<typeof operStatusSchema>;
const adminStatusSchema = z.enum(['up', 'down']);

const portKeySchema = z.string().describe('The ifIndex, or "slot.port" on a Xylan switch');

const portSchema = z
  .object({
    key: portKeySchema,
    ifIndex: z.number().nullable(),
    slot: z.number().nullable(),
    port: z.number().nullable(),
    name: z.string(),
    alias: z.string(),
    type: z.string().nullable().describe('The ifType label'),
    speed: z.number().nullable().describe('bit/s'),
    adminStatus: adminStatusSchema.nullable(),
    operStatus: operStatusSchema,
    lastChange: timeSchema.nullable(),
    atm: z
      .object({
        maxVpi: z.number(),
        maxVci: z.number(),
        maxVpcs: z.number().nullable(),
        maxVccs: z.number().nullable(),
        vpls: z.number(),
        vcls: z.number(),
        cellRate: z.number().nullable().describe('What the line carries each way, cells/s'),
        bookedIn: z.number().describe('Guaranteed to cells that the port receives, cells/s'),
        bookedOut: z.number(),
        softPvcAddresses: z.array(z.string()),
      })
      .nullable()
      .describe('Null for a port that cannot carry links'),
  })
  .meta({ id: 'Port' });
export type Port = z.infer<typeof portSchema>;

const placeSchema = z.object({
  portKey: portKeySchema,
  portName: z.string(),
  vpi: z.number(),
  vci: z.number().optional(),
});

const partOfSchema = z.object({ id: z.string(), name: z.string() }).nullable();

const linkSchema = z
  .object({
    level: levelSchema,
    instance: z.string(),
    ...placeSchema.shape,
    adminStatus: adminStatusSchema.nullable().describe('Its cross-connect’s, if it has one'),
    operStatus: operStatusSchema,
    lastChange: timeSchema.nullable(),
    use: z.enum(['cross-connect', 'soft-pvc', 'soft-pvc-target', 'svc', 'terminated', 'unused']),
    cast: z.enum(['p2p', 'p2mpRoot', 'p2mpLeaf']),
    receiveDescriptor: z.number().nullable(),
    transmitDescriptor: z.number().nullable(),
    receiveTraffic: observedTrafficSchema.nullable(),
    transmitTraffic: observedTrafficSchema.nullable(),
    aal: z.string().nullable(),
    encapsulation: z.string().nullable(),
    peers: z.array(placeSchema).describe('The links that it is cross-connected to'),
    connection: partOfSchema,
  })
  .meta({ id: 'Link' });
export type Link = z.infer<typeof linkSchema>;

const crossConnectSchema = z
  .object({
    level: levelSchema,
    instance: z.string(),
    low: placeSchema,
    high: placeSchema,
    adminStatus: adminStatusSchema,
    lowToHighStatus: operStatusSchema,
    highToLowStatus: operStatusSchema,
    lowToHighTraffic: observedTrafficSchema.nullable(),
    highToLowTraffic: observedTrafficSchema.nullable(),
    multipoint: z.boolean(),
    connection: partOfSchema,
  })
  .meta({ id: 'CrossConnect' });
export type CrossConnect = z.infer<typeof crossConnectSchema>;

const descriptorSchema = z
  .object({
    index: z.number(),
    type: z.string().describe('Its name in ATM-TC-MIB, or the OID of a vendor’s own type'),
    title: z.string(),
    parameters: z.array(z.object({ meaning: z.string(), unit: z.string(), value: z.number() })),
    traffic: observedTrafficSchema.nullable(),
    categoryInferred: z.boolean().describe('The device has no service category column'),
    qosClass: z.number().nullable(),
    active: z.boolean(),
    links: z.number().describe('How many links use it'),
    madeHere: z.boolean(),
  })
  .meta({ id: 'TrafficDescriptor' });
export type TrafficDescriptor = z.infer<typeof descriptorSchema>;

const linkFilters = {
  level: levelSchema.optional(),
  operStatus: operStatusSchema.optional(),
  category: categorySchema.optional(),
};

export const inventoryRoutes = {
  'GET /devices/{id}/ports': {
    summary: 'List a device’s ports, with their limits and booked bandwidth',
    access: 'viewer',
    query: listQuery('key', 'name', 'operStatus', 'speed', 'links').extend({
      atm: z.stringbool().optional(),
      operStatus: operStatusSchema.optional(),
    }),
    response: polledListOf(portSchema),
  },
  'GET /devices/{id}/ports/{portKey}/next-free': {
    summary: 'Propose a free VPI/VCI within the port’s limits',
    access: 'viewer',
    query: z.object({
      level: levelSchema,
      vpi: z.coerce.number().int().min(0).optional().describe('Look only in this path'),
      besides: z.string().max(2000).optional().describe('Also avoid these, as "0/32,0/33" or "5"'),
    }),
    response: z.object({
      free: z.object({ vpi: z.number(), vci: z.number().optional() }).nullable(),
    }),
  },
  'GET /devices/{id}/links': {
    summary: 'List a device’s VPLs and VCLs, in any dialect',
    access: 'viewer',
    query: listQuery('link', 'operStatus', 'use', 'category', 'pcr', 'lastChange').extend({
      ...linkFilters,
      portKey: portKeySchema.optional(),
      use: linkSchema.shape.use.optional(),
    }),
    response: polledListOf(linkSchema),
  },
  'GET /devices/{id}/cross-connects': {
    summary: 'List a device’s cross-connects, in any dialect',
    access: 'viewer',
    query: listQuery('low', 'high', 'operStatus', 'category', 'pcr').extend(linkFilters),
    response: polledListOf(crossConnectSchema),
  },
  'GET /devices/{id}/traffic-descriptors': {
    summary: 'List a device’s traffic descriptors, with what their parameters mean',
    access: 'viewer',
    query: listQuery('index', 'category', 'pcr', 'links').extend({
      category: categorySchema.optional(),
    }),
    response: polledListOf(descriptorSchema),
  },
} as const satisfies RouteTable;
