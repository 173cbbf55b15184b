import { z } from 'zod';
import { listOf, pageQuerySchema, timeSchema } from './common';
import type { RouteTable } from './route';

const auditEntrySchema = z.object({
  id: z.number(),
  at: timeSchema,
  actor: z.string().describe('Empty for a login under a name that no user has'),
  address: z.string(),
  act: z.string(),
  subject: z.string(),
  detail: z.string().describe('What was given. Of a secret, only that it was'),
  outcome: z.enum(['done', 'refused', 'failed']),
});
export type AuditEntry = z.infer<typeof auditEntrySchema>;

export const auditRoutes = {
  'GET /audit': {
    summary: 'List logins and administrative acts, newest first',
    access: 'administrator',
    query: pageQuerySchema.extend({ outcome: auditEntrySchema.shape.outcome.optional() }),
    response: listOf(auditEntrySchema),
  },
} as const satisfies RouteTable;
