import { z } from 'zod';
import { freshnessSchema, integerSchema, timeSchema } from './common';
import { CONNECTION_STATES } from './connections';

/** Worst first. */
export const IDSL_HEALTHS = [
  'down',
  'alarm',
  'testing',
  'at-risk',
  'unknown',
  'good',
  'disabled',
] as const;
export const idslHealthSchema = z.enum(IDSL_HEALTHS);
export type IdslHealth = z.infer<typeof idslHealthSchema>;

export const idslAlarmSchema = z.enum([
  'los',
  'es-hourly-network',
  'es-hourly-customer',
  'ses-hourly-network',
  'ses-hourly-customer',
  'es-daily-network',
  'es-daily-customer',
  'ses-daily-network',
  'ses-daily-customer',
]);
export type IdslAlarm = z.infer<typeof idslAlarmSchema>;

const directionSchema = z.enum(['network', 'customer']).describe('Where the signal was heading');
export type IdslDirection = z.infer<typeof directionSchema>;

export const idslPeriodSchema = z.enum(['hour', 'day']);
export type IdslPeriod = z.infer<typeof idslPeriodSchema>;

export const idslDiagnosticSchema = z.enum(['loopback', 'corrupt-crc']);
export type IdslDiagnostic = z.infer<typeof idslDiagnosticSchema>;

export const idslLineSettingsSchema = z.strictObject({
  rate: z.literal([64, 128, 144]).describe('kbit/s'),
  mode: z.enum(['path', 'segmented']),
  sesBlockErrors: integerSchema(1, 15).describe('Block errors that make a second severely errored'),
});
export type IdslLineSettings = z.infer<typeof idslLineSettingsSchema>;

export const idslThresholdsSchema = z.strictObject({
  hourlyEs: integerSchema(0, 255),
  hourlySes: integerSchema(0, 127),
  dailyEs: integerSchema(0, 4095),
  dailySes: integerSchema(0, 2047),
});
export type IdslThresholds = z.infer<typeof idslThresholdsSchema>;

/** A profile as a shelf shows it: a column can be missing, or hold a value outside its range. */
const shown = z.number().nullable();

export const idslLineProfileSchema = z.object({
  index: z.number(),
  rate: shown,
  mode: idslLineSettingsSchema.shape.mode.nullable(),
  sesBlockErrors: shown,
});
export type IdslLineProfile = z.infer<typeof idslLineProfileSchema>;

export const idslAlarmProfileSchema = z.object({
  index: z.number(),
  hourlyEs: shown,
  hourlySes: shown,
  dailyEs: shown,
  dailySes: shown,
});
export type IdslAlarmProfile = z.infer<typeof idslAlarmProfileSchema>;

const errorsSchema = z.object({
  be: z.number().nullable().describe('Null for a day of which an hour is missing'),
  es: z.number(),
  ses: z.number(),
});
const countsSchema = z.object({ network: errorsSchema, customer: errorsSchema });
export type IdslCounts = z.infer<typeof countsSchema>;

const forecastSchema = z.object({
  alarm: idslAlarmSchema,
  count: z.number(),
  threshold: z.number(),
  crossesAt: timeSchema,
});
export type IdslForecast = z.infer<typeof forecastSchema>;

export const idslLineSchema = z
  .object({
    deviceId: z.string(),
    deviceName: z.string(),
    ifIndex: z.number(),
    name: z.string(),
    alias: z.string(),
    slot: z.number().nullable(),
    port: z.number().nullable(),
    circuitId: z.string(),
    state: z.enum(['up', 'synchronised', 'training', 'waiting', 'down', 'disabled', 'unknown']),
    health: idslHealthSchema,
    segments: z.number(),
    lineProfile: idslLineProfileSchema.nullable(),
    alarmProfile: idslAlarmProfileSchema.nullable(),
    alarms: z.array(idslAlarmSchema).nullable().describe('The active ones. Null if not known'),
    alarmsChangedAt: timeSchema.nullable(),
    diagnostics: z.array(idslDiagnosticSchema).describe('Those that are running'),
    diagnosticNode: z.number(),
    hour: countsSchema.nullable().describe('So far, each at the node that has the most'),
    day: countsSchema.nullable(),
    forecasts: z.array(forecastSchema).describe('Thresholds on course to be met, soonest first'),
    ...freshnessSchema.shape,
  })
  .meta({ id: 'IdslLine' });
export type IdslLine = z.infer<typeof idslLineSchema>;

const suspectSchema = z.object({
  segment: z.number().nullable().describe('Joins this node to the one before. Null in path mode'),
  direction: directionSchema,
  since: timeSchema.describe('The start of the first hour of the trouble'),
  orEarlier: z.boolean().describe('The history does not reach back to a quiet hour'),
});
export type IdslSuspect = z.infer<typeof suspectSchema>;

export const idslLineDetailSchema = idslLineSchema.extend({
  writable: z.boolean(),
  nodes: z.object({ hour: z.array(countsSchema), day: z.array(countsSchema) }),
  suspect: suspectSchema.nullable().describe('Where most of the present errors arise'),
  timeLimits: z.array(
    z.object({
      kind: idslDiagnosticSchema,
      endsAt: timeSchema,
      actor: z.string(),
      problem: z.string().nullable().describe('Why it could not be released yet'),
    }),
  ),
  connections: z.array(
    z.object({
      id: z.string(),
      name: z.string(),
      customer: z.string(),
      state: z.enum(CONNECTION_STATES),
      vpi: z.number(),
      vci: z.number().nullable(),
    }),
  ),
});
export type IdslLineDetail = z.infer<typeof idslLineDetailSchema>;

const intervalSchema = z.object({
  startsAt: timeSchema,
  endsAt: timeSchema,
  state: z
    .enum(['complete', 'partial', 'running', 'missing'])
    .describe('Partial: the shelf restarted or the counts were cleared, so there may be more'),
  worst: countsSchema.nullable().describe('Each count at the node that has the most'),
  nodes: z.array(countsSchema).describe('From node 0 on. Empty if there was no error'),
});
export type IdslInterval = z.infer<typeof intervalSchema>;

export const idslHistorySchema = z.object({
  items: z.array(intervalSchema).describe('Oldest first. A gap is a run of missing intervals'),
  total: z.number(),
  boundary: z.enum(['assumed', 'observed']).describe('Whether a roll-over has been watched'),
  ...freshnessSchema.shape,
});
export type IdslHistory = z.infer<typeof idslHistorySchema>;
