import { z } from 'zod';
import { listQuery, polledListOf, timeSchema } from './common';
import type { RouteTable } from './route';

const kindSchema = z.enum(['port', 'vpl', 'vcl']);
export type CountedKind = z.infer<typeof kindSchema>;

const rate = (description: string) => z.number().nullable().describe(description);

/** Null is "not known", never 0. */
const ratesSchema = z.object({
  received: rate('bit/s. A cell counts as 424 bits'),
  sent: rate('bit/s. A cell counts as 424 bits'),
  discards: rate('A second, in both directions'),
  errors: rate('A second: a port’s in both directions, or a VCL’s AAL5 errors'),
});
export type Rates = z.infer<typeof ratesSchema>;

const activitySchema = z
  .enum(['busy', 'idle', 'unknown', 'too-fast', 'uncounted'])
  .describe(
    '"unknown": no current rate. "too-fast": a 32-bit counter may wrap twice between samples. ' +
      '"uncounted": the device does not count this traffic',
  );
export type Activity = z.infer<typeof activitySchema>;

const meteredSchema = z
  .object({
    portKey: z.string(),
    portName: z.string(),
    alias: z.string().describe('The port’s'),
    speed: z.number().nullable().describe('The port’s, in bit/s'),
    vpi: z.number().optional(),
    vci: z.number().optional(),
    connection: z.object({ id: z.string(), name: z.string() }).nullable(),
    activity: activitySchema,
    ...ratesSchema.shape,
    utilisation: rate('The percentage of the port’s speed, in the busier direction'),
    countedSince: timeSchema.nullable().describe('Its first sample'),
    lastActiveAt: timeSchema.nullable().describe('The last sample that showed traffic'),
  })
  .meta({ id: 'Metered', description: 'A port or link, with its current rates' });
export type Metered = z.infer<typeof meteredSchema>;

export const RATE_RANGES = ['1h', '6h', '24h', '7d', '30d', '1y'] as const;
export type RateRange = (typeof RATE_RANGES)[number];

const rateHistorySchema = z.object({
  current: meteredSchema,
  sampleSeconds: z.number().describe('How often counters are read'),
  stepSeconds: z.number().describe('Each point is the mean over this long, from its time on'),
  points: z.array(ratesSchema.extend({ time: timeSchema })),
});
export type RateHistory = z.infer<typeof rateHistorySchema>;

export const tallySchema = z
  .object({
    total: z.number().describe('As the device has it, so since it started or the counter wrapped'),
    perMinute: rate('Between the last two samples'),
    lastHour: rate('How many were seen in the last hour, less any gaps'),
  })
  .meta({ id: 'Tally', description: 'A count of events, and how fast it is rising' });
export type Tally = z.infer<typeof tallySchema>;

const identifierSchema = z.coerce.number().int().min(0).optional();

export const counterRoutes = {
  'GET /counters/{deviceId}': {
    summary: 'List the current rates of the ports, VPLs or VCLs that a device has counters for',
    access: 'viewer',
    query: listQuery(
      'name',
      'rate',
      'received',
      'sent',
      'utilisation',
      'discards',
      'errors',
      'lastActiveAt',
    ).extend({
      kind: kindSchema.default('port'),
      portKey: z.string().optional(),
      activity: activitySchema.optional(),
    }),
    response: polledListOf(meteredSchema),
  },
  'GET /counters/{deviceId}/history': {
    summary: 'Get the rates over time of a port, or of a link on it',
    access: 'viewer',
    query: z.object({
      portKey: z.string(),
      vpi: identifierSchema,
      vci: identifierSchema,
      range: z.enum(RATE_RANGES).default('24h'),
    }),
    response: rateHistorySchema,
  },
} as const satisfies RouteTable;
