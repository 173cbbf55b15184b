import type { MibTable } from '@atm-console/mib';
import { z } from 'zod';
import { freshnessSchema, listOf, pageQuerySchema, polledListOf } from './common';
import type { RouteTable } from './route';

export const valuesSchema = z.record(z.string(), z.union([z.string(), z.number()]).optional());

const rowSchema = z.object({ instance: z.string(), values: valuesSchema });
const writtenRowSchema = rowSchema.extend({ changeId: z.string() });
const rowBodySchema = z.strictObject({ values: valuesSchema });

const tableSummarySchema = z.object({
  name: z.string(),
  module: z.string(),
  help: z.string(),
  rowCount: z.number(),
  ...freshnessSchema.shape,
});

export const tableRoutes = {
  'GET /mib/tables/{table}': {
    summary: 'Describe a table: its index, columns, types and help',
    access: 'viewer',
    response: z.custom<MibTable>().meta({ type: 'object' }),
  },
  'GET /devices/{id}/tables': {
    summary: 'List the tables in which a device has rows, or could be given some',
    access: 'viewer',
    query: pageQuerySchema,
    response: listOf(tableSummarySchema),
  },
  'GET /devices/{id}/tables/{table}': {
    summary: 'List a table’s rows. A group of scalars is a table with the one instance "0"',
    access: 'viewer',
    query: pageQuerySchema.extend({
      sort: z.string().optional().describe('An object’s name, after "-" for descending order'),
      where: z
        .union([z.string(), z.array(z.string()).max(20)])
        .optional()
        .describe('"object=value"; may be repeated'),
    }),
    response: polledListOf(rowSchema).extend({
      columns: z.array(z.string()).describe('The objects that occur in any row'),
      oidNames: z.record(z.string(), z.string()).describe('Names for the OIDs among the values'),
      malformed: z.array(z.string()).describe('Instances left out for not fitting the index'),
    }),
  },
  'POST /devices/{id}/tables/{table}/rows': {
    summary: 'Create a row; the values include its index objects',
    access: 'operator',
    body: rowBodySchema,
    response: writtenRowSchema,
    status: 201,
    change: true,
  },
  'PATCH /devices/{id}/tables/{table}/rows/{instance}': {
    summary: 'Set columns of a row',
    access: 'operator',
    body: rowBodySchema,
    response: writtenRowSchema,
    change: true,
  },
  'DELETE /devices/{id}/tables/{table}/rows/{instance}': {
    summary: 'Destroy a row',
    access: 'operator',
    response: z.object({ instance: z.string(), changeId: z.string() }),
    change: true,
  },
} as const satisfies RouteTable;
