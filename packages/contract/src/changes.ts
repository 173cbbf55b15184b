import { z } from 'zod';
import { instantSchema, listOf, listQuery, textSchema, timeSchema } from './common';
import type { RouteTable } from './route';
import { valuesSchema } from './tables';

export const changeQuerySchema = z.object({
  dryRun: z.stringbool().default(false).describe('Answer with the plan, and send no SET'),
  reason: textSchema(500).optional().describe('Why, for the record'),
  reviewed: z
    .string()
    .max(100)
    .optional()
    .describe('The digest of a dry run: refuse if other rows would now be altered or removed'),
});

const stepFields = {
  summary: z.string(),
  deviceId: z.string(),
  deviceName: z.string(),
  table: z.string(),
  instance: z.string(),
  before: valuesSchema.nullable().describe('Null for a row that does not exist'),
  after: valuesSchema.nullable(),
};

export const planSchema = z
  .object({
    title: z.string(),
    interruptsTraffic: z.boolean(),
    warnings: z.array(z.string()),
    steps: z.array(
      z.object({
        ...stepFields,
        commands: z.array(z.string()).describe('The same SETs as snmpset commands'),
      }),
    ),
    digest: z.string(),
  })
  .meta({ id: 'Plan' });
export type PlanPreview = z.infer<typeof planSchema>;

const changeStateSchema = z.enum(['running', 'applied', 'rolled-back', 'needs-attention']);
export type ChangeState = z.infer<typeof changeStateSchema>;

const leftoverSchema = z.object({
  deviceId: z.string(),
  deviceName: z.string(),
  table: z.string(),
  instance: z.string(),
  certain: z.boolean().describe('False if the device fell silent before it could be read'),
  description: z.string(),
});
export type Leftover = z.infer<typeof leftoverSchema>;

const changeSchema = z
  .object({
    id: z.string(),
    state: changeStateSchema,
    title: z.string(),
    actor: z.string(),
    reason: z.string().nullable(),
    startedAt: timeSchema,
    endedAt: timeSchema.nullable(),
    devices: z.array(z.object({ id: z.string(), name: z.string() })),
    connectionId: z.string().nullable(),
    problem: z.string().nullable().describe('Why it was not applied'),
    leftovers: z.array(leftoverSchema).describe('What is not yet as it was before'),
    dismissedBy: z.string().nullable(),
  })
  .meta({ id: 'Change' });
export type Change = z.infer<typeof changeSchema>;

const setSchema = z.object({
  at: timeSchema,
  direction: z.enum(['apply', 'undo']),
  values: valuesSchema,
  outcome: z.enum(['sent', 'accepted', 'refused', 'request-lost', 'reply-lost', 'unknown']),
  detail: z.string().nullable(),
});
export type SetRecord = z.infer<typeof setSchema>;

const stepStateSchema = z.enum(['pending', 'started', 'done', 'failed', 'undone']);
export type StepState = z.infer<typeof stepStateSchema>;

const changeDetailSchema = changeSchema.extend({
  steps: z.array(z.object({ ...stepFields, state: stepStateSchema, sets: z.array(setSchema) })),
});
export type ChangeDetail = z.infer<typeof changeDetailSchema>;

export const changeRoutes = {
  'GET /changes': {
    summary: 'List changes, newest first',
    access: 'viewer',
    query: listQuery('startedAt', 'actor', 'state').extend({
      state: changeStateSchema.optional(),
      deviceId: z.string().optional(),
      connectionId: z.string().optional(),
      since: instantSchema.optional().describe('Started at this time or later'),
    }),
    response: listOf(changeSchema),
  },
  'GET /changes/{id}': {
    summary: 'Get a change, with each step and SET',
    access: 'viewer',
    response: changeDetailSchema,
  },
  'POST /changes/{id}/retry': {
    summary: 'Try again to undo what a change that needs attention has left',
    access: 'operator',
    response: changeDetailSchema,
    worker: true,
  },
  'POST /changes/{id}/dismiss': {
    summary: 'Close a change that needs attention, after its leftovers were dealt with by hand',
    access: 'operator',
    response: changeDetailSchema,
  },
} as const satisfies RouteTable;
