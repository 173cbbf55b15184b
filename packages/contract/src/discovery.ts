import { z } from 'zod';
import { idSchema, listOf, nameSchema, pageQuerySchema, textSchema, timeSchema } from './common';
import type { RouteTable } from './route';

const rangeSchema = z.object({
  id: z.string(),
  cidr: z.string(),
  note: z.string(),
  createdBy: z.string(),
  createdAt: timeSchema,
});
export type DiscoveryRange = z.infer<typeof rangeSchema>;

const newRangeSchema = z.strictObject({
  cidr: textSchema(50).describe('An IPv4 range such as "192.0.2.0/24", or one address'),
  note: textSchema(200).default(''),
});

const searchSchema = z.object({
  deviceId: z.string().describe('Where it began, and whose port and credentials it used'),
  deviceName: z.string(),
  startedBy: z.string(),
  startedAt: timeSchema,
  state: z.enum(['running', 'finished', 'incomplete']),
  problem: z.string().nullable().describe('Why it is incomplete'),
});
export type DiscoverySearch = z.infer<typeof searchSchema>;

/** Those that call for a decision come first. */
export const FINDING_STATUSES = [
  'new',
  'silent',
  'out-of-range',
  'no-address',
  'not-asked',
  'managed',
] as const;
const statusSchema = z.enum(FINDING_STATUSES);

const findingSchema = z.object({
  id: z.string(),
  status: statusSchema,
  host: z.string().nullable().describe('Null for a neighbour that only PNNI names'),
  pnniNodeId: z.string().nullable(),
  name: z.string().nullable().describe('Its name in the console, or else its sysName'),
  description: z.string().nullable(),
  location: z.string().nullable(),
  version: z.enum(['1', '2c', '3']).nullable().describe('The SNMP version that it answered'),
  via: z.object({ device: z.string(), port: z.string() }).describe('Who first named it'),
  deviceId: z.string().nullable(),
  problem: z.string().nullable(),
});
export type Finding = z.infer<typeof findingSchema>;

export const discoveryRoutes = {
  'GET /discovery/ranges': {
    summary: 'List the address ranges that discovery may ask',
    access: 'administrator',
    query: pageQuerySchema,
    response: listOf(rangeSchema),
  },
  'POST /discovery/ranges': {
    summary: 'Let discovery send a device’s credentials to addresses in a range',
    access: 'administrator',
    body: newRangeSchema,
    response: rangeSchema,
    status: 201,
  },
  'DELETE /discovery/ranges/{id}': {
    summary: 'Stop allowing a range, also for a search that is running',
    access: 'administrator',
    response: idSchema,
  },
  'POST /discovery/search': {
    summary: 'Start following neighbours from a device, in place of the last search',
    access: 'administrator',
    body: z.strictObject({ deviceId: z.string('Choose a device.').min(1, 'Choose a device.') }),
    response: searchSchema,
    status: 202,
    worker: true,
  },
  'GET /discovery/search': {
    summary: 'Get the last search, and how many findings it has of each status',
    access: 'administrator',
    response: z.object({
      search: searchSchema.nullable(),
      counts: z.record(statusSchema, z.number()),
    }),
  },
  'POST /discovery/search/stop': {
    summary: 'Stop the search, and keep what it has found',
    access: 'administrator',
    response: z.object({ stopped: z.boolean().describe('False if none was running') }),
  },
  'GET /discovery/findings': {
    summary: 'List the neighbours that the last search met',
    access: 'administrator',
    query: pageQuerySchema.extend({ status: statusSchema.optional() }),
    response: listOf(findingSchema),
  },
  'POST /discovery/findings/{id}/add': {
    summary: 'Manage a new finding, with the port and credentials of the search’s first device',
    access: 'administrator',
    body: z.strictObject({ name: nameSchema }),
    response: idSchema,
    status: 201,
  },
} as const satisfies RouteTable;
