import { z } from 'zod';
import {
  encodingSchema,
  idSchema,
  listOf,
  pageQuerySchema,
  textSchema,
  timeSchema,
} from './common';
import { connectionRoutes } from './connections';
import { deviceRoutes } from './devices';
import type { RouteTable } from './route';

export const MAX_IMPORT_BYTES = 10 * 1024 * 1024;
export const MAX_IMPORT_ROWS = 50_000;

/** A body that is the bytes of a CSV file, whatever its content type says. */
export const csvFileSchema = z
  .custom<Uint8Array>((body) => body instanceof Uint8Array, 'Send a CSV file as the body.')
  .meta({ type: 'string', format: 'binary' });

export const importKindSchema = z.enum(['connections', 'devices']);
export type ImportKind = z.infer<typeof importKindSchema>;

/** The least role that may import each kind. */
export const IMPORT_ROLES = { connections: 'operator', devices: 'administrator' } as const;

const rowStateSchema = z
  .enum(['invalid', 'unchanged', 'ready', 'checked', 'doubtful', 'running', 'applied', 'failed'])
  .describe('A row that passed a dry run is "checked", or "doubtful" if it drew a warning');
export type ImportRowState = z.infer<typeof rowStateSchema>;

const cellErrorSchema = z.object({
  column: z.string().nullable().describe('Null if the fault is not in one cell'),
  message: z.string(),
});
export type CellError = z.infer<typeof cellErrorSchema>;

const rowSchema = z
  .object({
    row: z.number().describe('Its number in a spreadsheet'),
    name: z.string(),
    summary: z.string(),
    action: z.enum(['create', 'update']).nullable(),
    state: rowStateSchema,
    errors: z.array(cellErrorSchema),
    note: z.string().nullable(),
    subjectId: z.string().nullable().describe('The connection or device, once there is one'),
    changeId: z.string().nullable(),
  })
  .meta({ id: 'ImportRow' });
export type ImportRow = z.infer<typeof rowSchema>;

const importSchema = z
  .object({
    id: z.string(),
    kind: importKindSchema,
    fileName: z.string(),
    encoding: z.string().nullable().describe('In which the file was read'),
    createdBy: z.string(),
    createdAt: timeSchema,
    state: z.enum(['previewed', 'running', 'finished', 'cancelled', 'interrupted']),
    dryRun: z.boolean().describe('Whether the latest run is, or was, a dry run'),
    warnings: z.array(z.string()).describe('About the file as a whole'),
    counts: z.record(rowStateSchema, z.number()),
    progress: z.object({ done: z.number(), total: z.number() }).describe('Of the latest run'),
  })
  .meta({ id: 'Import' });
export type Import = z.infer<typeof importSchema>;

const formatSchema = z.object({
  columns: z.array(z.object({ header: z.string(), help: z.string(), required: z.boolean() })),
  sample: z.string().describe('A CSV file'),
});

/** An export takes the filters of its list, and gives all that match. */
const PAGING = { limit: true, offset: true, sort: true } as const;

const csvFile = {
  access: 'viewer',
  produces: 'text/csv; charset=utf-8',
  response: z.string(),
} as const;

export const importRoutes = {
  'POST /imports': {
    summary: 'Upload a CSV file as the body, and preview it; devices need an administrator',
    access: 'operator',
    query: z.object({
      kind: importKindSchema,
      fileName: textSchema(255).default(''),
      encoding: encodingSchema,
    }),
    body: csvFileSchema,
    bodyLimit: MAX_IMPORT_BYTES,
    response: importSchema,
    status: 201,
  },
  'GET /imports': {
    summary: 'List imports, newest first',
    access: 'operator',
    query: pageQuerySchema.omit({ q: true }).extend({ kind: importKindSchema.optional() }),
    response: listOf(importSchema),
  },
  'GET /imports/{id}': { summary: 'Get an import', access: 'operator', response: importSchema },
  'GET /imports/{id}/rows': {
    summary: 'List an import’s rows, with their errors and results',
    access: 'operator',
    query: pageQuerySchema.extend({ state: rowStateSchema.optional() }),
    response: listOf(rowSchema),
  },
  'POST /imports/{id}/run': {
    summary: 'Start on the rows that are not yet applied',
    access: 'operator',
    query: z.object({
      dryRun: z.stringbool().default(false).describe('Check with the devices, and change nothing'),
      skipInvalid: z.stringbool().default(false).describe('Run although some rows are invalid'),
    }),
    response: importSchema,
    status: 202,
    worker: true,
    audited: true,
  },
  'POST /imports/{id}/cancel': {
    summary: 'Start no more rows, and answer when those under way have ended',
    access: 'operator',
    response: importSchema,
  },
  'DELETE /imports/{id}': {
    summary: 'Forget an import; what it made stays',
    access: 'operator',
    response: idSchema,
  },
  'GET /import-formats/{kind}': {
    summary: 'Describe the columns of a file of "connections" or "devices"',
    access: 'viewer',
    response: formatSchema,
  },
  'GET /exports/connections': {
    ...csvFile,
    summary: 'Export connections in the form that an import takes',
    query: connectionRoutes['GET /connections'].query.omit(PAGING),
  },
  'GET /exports/devices': {
    ...csvFile,
    summary: 'Export devices, without their secrets',
    query: deviceRoutes['GET /devices'].query.omit(PAGING),
  },
} as const satisfies RouteTable;
