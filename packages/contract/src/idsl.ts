import { z } from 'zod';
import {
  freshnessSchema,
  integerSchema,
  listOf,
  listQuery,
  MAX_PAGE_SIZE,
  pageQuerySchema,
  polledListOf,
  timeSchema,
} from './common';
import {
  idslAlarmProfileSchema,
  idslAlarmSchema,
  idslDiagnosticSchema,
  idslHealthSchema,
  idslHistorySchema,
  idslLineDetailSchema,
  idslLineProfileSchema,
  idslLineSchema,
  idslLineSettingsSchema,
  idslPeriodSchema,
  idslThresholdsSchema,
} from './idsl-lines';
import type { RouteTable } from './route';

export * from './idsl-lines';

const clockSourceSchema = z.enum(['localTiming', 'sysRefATiming', 'sysRefBTiming']);
export type IdslClockSource = z.infer<typeof clockSourceSchema>;

const shelfSchema = z.object({
  deviceId: z.string(),
  name: z.string(),
  writable: z.boolean(),
  cards: z.array(z.object({ slot: z.number(), clockSource: clockSourceSchema.nullable() })),
  lines: z.array(
    idslLineSchema.pick({
      ifIndex: true,
      name: true,
      alias: true,
      slot: true,
      port: true,
      circuitId: true,
      health: true,
      alarms: true,
    }),
  ),
  ...freshnessSchema.shape,
});
export type IdslShelf = z.infer<typeof shelfSchema>;

const heatMapSchema = z.object({
  hours: z.array(timeSchema).describe('The start of each column. The last is still running'),
  rows: z.array(
    idslLineSchema.pick({ deviceId: true, deviceName: true, ifIndex: true, name: true }).extend({
      threshold: z.number().nullable(),
      cells: z.array(z.number().nullable()).describe('ES in the worse direction. Null is a gap'),
    }),
  ),
  total: z.number().describe('How many lines had errors'),
});
export type IdslHeatMap = z.infer<typeof heatMapSchema>;

const profileIndexSchema = integerSchema(0, 65_535);

const assignmentSchema = z
  .strictObject({
    ifIndexes: z
      .array(integerSchema(1, 2 ** 31 - 1))
      .min(1)
      .max(MAX_PAGE_SIZE),
    lineProfile: profileIndexSchema.optional(),
    alarmProfile: profileIndexSchema.optional(),
  })
  .refine((body) => (body.lineProfile ?? body.alarmProfile) !== undefined, {
    path: ['lineProfile'],
    error: 'Choose a line profile, an alarm profile or both.',
  });
export type IdslAssignment = z.infer<typeof assignmentSchema>;

export const USUAL_TEST_MINUTES = 10;

const diagnosticRequestSchema = z.strictObject({
  kind: idslDiagnosticSchema,
  node: integerSchema(0, 7),
  minutes: integerSchema(1, 240)
    .default(USUAL_TEST_MINUTES)
    .describe('The console releases it after this time'),
});
export type IdslDiagnosticRequest = z.infer<typeof diagnosticRequestSchema>;

const lineQuerySchema = listQuery('line', 'circuitId', 'health', 'hour', 'day', 'crossesAt').extend(
  {
    deviceId: z.string().optional(),
    health: idslHealthSchema.optional(),
    alarm: idslAlarmSchema.optional(),
    only: z.enum(['errored', 'forecast']).optional().describe('With errors today, or a forecast'),
    lineProfile: z.coerce.number().int().optional(),
    alarmProfile: z.coerce.number().int().optional(),
  },
);

const historyQuerySchema = z.object({
  period: idslPeriodSchema.default('hour'),
  days: z.coerce.number().int().min(1).max(3660).default(2).describe('How far back'),
});

const ofShelves = z.object({ deviceId: z.string().optional() });
const used = { lines: z.number().describe('How many lines use it') };
const changed = z.object({ changeId: z.string() });
const write = { access: 'operator', change: true, response: changed } as const;
const create = { ...write, response: changed.extend({ index: z.number() }), status: 201 } as const;

export const idslRoutes = {
  'GET /idsl/shelves': {
    summary: 'List the IDSL shelves, with their cards and the state of every line',
    access: 'viewer',
    query: ofShelves,
    response: listOf(shelfSchema),
  },
  'GET /idsl/heat-map': {
    summary: 'Errored seconds in each of the last 24 hours, for the lines that had the most',
    access: 'viewer',
    query: ofShelves.extend({ limit: pageQuerySchema.shape.limit }),
    response: heatMapSchema,
  },
  'GET /idsl/lines': {
    summary: 'List IDSL lines, with their state, alarms, errors and forecasts',
    access: 'viewer',
    query: lineQuerySchema,
    response: listOf(idslLineSchema),
  },
  'GET /idsl/shelves/{deviceId}/lines/{ifIndex}': {
    summary: 'Get a line, with the errors at each node and the connections on it',
    access: 'viewer',
    response: idslLineDetailSchema,
  },
  'GET /idsl/shelves/{deviceId}/lines/{ifIndex}/history': {
    summary: 'A line’s errors by hour or by day',
    access: 'viewer',
    query: historyQuerySchema,
    response: idslHistorySchema,
  },
  'GET /idsl/shelves/{deviceId}/lines/{ifIndex}/history.csv': {
    summary: 'The same as a file, with a row for each node and interval',
    access: 'viewer',
    query: historyQuerySchema,
    response: z.string(),
    produces: 'text/csv; charset=utf-8',
  },
  'PATCH /idsl/shelves/{deviceId}/lines/{ifIndex}': {
    ...write,
    summary: 'Set a line’s circuit ID',
    body: z.strictObject({
      circuitId: z
        .string()
        .trim()
        .max(255, 'Use at most 255 characters.')
        .regex(/^[ -~]*$/, 'Use only ASCII letters, digits, spaces and punctuation.'),
    }),
  },
  'POST /idsl/shelves/{deviceId}/lines/{ifIndex}/diagnostics': {
    ...write,
    summary: 'Start a loopback or a corrupted CRC test, or give a running one a new time limit',
    body: diagnosticRequestSchema,
  },
  'DELETE /idsl/shelves/{deviceId}/lines/{ifIndex}/diagnostics/{kind}': {
    ...write,
    summary: 'Release a "loopback" or a "corrupt-crc" test',
  },
  'DELETE /idsl/shelves/{deviceId}/lines/{ifIndex}/statistics': {
    ...write,
    summary: 'Clear a line’s counts on the shelf. The console’s history stays',
  },
  'POST /idsl/shelves/{deviceId}/assignments': {
    ...write,
    summary: 'Give profiles to many lines, as one change',
    body: assignmentSchema,
  },
  'PATCH /idsl/shelves/{deviceId}/cards/{slot}': {
    ...write,
    summary: 'Set a card’s clock source',
    body: z.strictObject({ clockSource: clockSourceSchema }),
  },
  'GET /idsl/shelves/{deviceId}/line-profiles': {
    summary: 'List a shelf’s line profiles',
    access: 'viewer',
    query: pageQuerySchema.omit({ q: true }),
    response: polledListOf(idslLineProfileSchema.extend(used)),
  },
  'POST /idsl/shelves/{deviceId}/line-profiles': {
    ...create,
    summary: 'Create a line profile',
    body: idslLineSettingsSchema,
  },
  'PATCH /idsl/shelves/{deviceId}/line-profiles/{index}': {
    ...write,
    summary: 'Edit a line profile',
    body: idslLineSettingsSchema.partial(),
  },
  'DELETE /idsl/shelves/{deviceId}/line-profiles/{index}': {
    ...write,
    summary: 'Delete a line profile that no line uses',
  },
  'GET /idsl/shelves/{deviceId}/alarm-profiles': {
    summary: 'List a shelf’s alarm profiles',
    access: 'viewer',
    query: pageQuerySchema.omit({ q: true }),
    response: polledListOf(idslAlarmProfileSchema.extend(used)),
  },
  'POST /idsl/shelves/{deviceId}/alarm-profiles': {
    ...create,
    summary: 'Create an alarm profile',
    body: idslThresholdsSchema,
  },
  'PATCH /idsl/shelves/{deviceId}/alarm-profiles/{index}': {
    ...write,
    summary: 'Edit an alarm profile',
    body: idslThresholdsSchema.partial(),
  },
  'DELETE /idsl/shelves/{deviceId}/alarm-profiles/{index}': {
    ...write,
    summary: 'Delete an alarm profile that no line uses',
  },
} as const satisfies RouteTable;
