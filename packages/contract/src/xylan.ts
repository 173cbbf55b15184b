import { z } from 'zod';
import { integerSchema, listQuery, pageQuerySchema, polledListOf } from './common';
import { vciSchema as vci, vpiSchema as vpi } from './connection-requests';
import { tallySchema } from './counters';
import { levelSchema } from './inventory';
import type { RouteTable } from './route';
import { connectionRefSchema, namedLinkSchema } from './signalling';
import { valuesSchema } from './tables';

const MAX_INTEGER = 2 ** 31 - 1;

const changedSchema = z.object({ changeId: z.string() });
const portKeySchema = z.string().regex(/^\d+\.\d+$/, 'Give the port as "slot.port".');
const count = z.number().nullable();

const xylanPortSchema = z
  .object({
    portKey: z.string(),
    portName: z.string(),
    alias: z.string(),
    cellRate: count.describe('What the line carries each way, cells/s'),
    remainingIn: count.describe('What the switch would still admit, taken to be cells/s'),
    remainingOut: count,
    tallies: z.record(z.string(), tallySchema).describe('By column of xylnatmInterfaceStatTable'),
  })
  .meta({ id: 'XylanPort' });
export type XylanPort = z.infer<typeof xylanPortSchema>;

const xylanLinkSchema = z
  .object({
    level: levelSchema,
    instance: z.string(),
    ...namedLinkSchema.shape,
    settings: valuesSchema.describe('Its columns, without the "xylnatmVcl" or "xylnatmVpl"'),
    counts: valuesSchema.describe('Its statistics, without the "xylnatmVclStat"'),
    policed: count.describe('Cells discarded for breaking the contract'),
    congested: count.describe('Cells discarded for want of buffers'),
    destination: namedLinkSchema
      .nullable()
      .describe('The other end of its cross-connect, if that is point-to-point'),
    shaper: count.describe('Null on a port without shapers, and for a VPL'),
    connection: connectionRefSchema,
  })
  .meta({ id: 'XylanLink' });
export type XylanLink = z.infer<typeof xylanLinkSchema>;

/** Takes every circuit that is registered to no other, and cannot be given members. */
export const DEFAULT_SHAPER = 8;

const shaperSchema = z
  .object({
    instance: z.string().describe('"slot.port.number"'),
    portKey: z.string(),
    portName: z.string(),
    number: z.number(),
    pcr: count,
    scr: count.describe('0 for none'),
    mbs: count.describe('0 for none'),
    cdv: count.describe('µs'),
    mostPcr: count.describe('What the port’s other shapers leave of its line, cells/s'),
    members: z.array(
      z.object({
        vpi: z.number(),
        vci: z.number(),
        exists: z.boolean().describe('False if the port has no such VCL'),
        connection: connectionRefSchema,
      }),
    ),
  })
  .meta({ id: 'Shaper' });
export type Shaper = z.infer<typeof shaperSchema>;

const ratesSchema = z.strictObject({
  pcr: integerSchema(1, MAX_INTEGER),
  scr: integerSchema(0, MAX_INTEGER),
  mbs: integerSchema(0, MAX_INTEGER),
  cdv: integerSchema(7, 1000),
});

export const xylanRoutes = {
  'GET /devices/{id}/xylan/ports': {
    summary: 'List a Xylan switch’s ports, with discards by reason and remaining bandwidth',
    access: 'viewer',
    query: pageQuerySchema,
    response: polledListOf(xylanPortSchema),
  },
  'GET /devices/{id}/xylan/links': {
    summary: 'List a Xylan switch’s links, with their priority, policing, discards and shaper',
    access: 'viewer',
    query: listQuery('policed', 'congested').extend({
      level: levelSchema.optional(),
      portKey: z.string().optional(),
    }),
    response: polledListOf(xylanLinkSchema),
  },
  'PUT /devices/{id}/xylan/links/{instance}/destination': {
    summary: 'Lead a cross-connected link somewhere else, through the modify table',
    access: 'operator',
    body: z.strictObject({ portKey: portKeySchema, vpi, vci: vci.optional() }),
    response: changedSchema,
    change: true,
  },
  'PUT /devices/{id}/xylan/clock-sources/{instance}': {
    summary: 'Choose a source for a clock line. The instance is "line.level"',
    access: 'operator',
    body: z.strictObject({
      type: z.enum(['notConfigured', 'receiveDataDerived', 'onboardOscillator']),
      portKey: portKeySchema.optional(),
    }),
    response: changedSchema,
    change: true,
  },
  'GET /devices/{id}/xylan/shapers': {
    summary: 'List a Xylan switch’s traffic shapers, with their members',
    access: 'viewer',
    query: pageQuerySchema.extend({
      portKey: z.string().optional(),
      inUse: z.stringbool().optional().describe('It has members, or is a default shaper'),
    }),
    response: polledListOf(shaperSchema),
  },
  'PUT /devices/{id}/xylan/shapers/{instance}': {
    summary: 'Set a shaper’s rates',
    access: 'operator',
    body: ratesSchema,
    response: changedSchema,
    change: true,
  },
  'PATCH /devices/{id}/xylan/shapers/{instance}': {
    summary: 'Set some of a shaper’s rates',
    access: 'operator',
    body: ratesSchema.partial(),
    response: changedSchema,
    change: true,
  },
  'POST /devices/{id}/xylan/shapers/{instance}/members': {
    summary: 'Put a channel into a shaper',
    access: 'operator',
    body: z.strictObject({ vpi, vci }),
    response: changedSchema,
    status: 201,
    change: true,
  },
  'DELETE /devices/{id}/xylan/shapers/{instance}/members/{member}': {
    summary: 'Return a channel, given as "vpi.vci", to its port’s default shaper',
    access: 'operator',
    response: changedSchema,
    change: true,
  },
} as const satisfies RouteTable;
