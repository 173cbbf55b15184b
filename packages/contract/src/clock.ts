import { z } from 'zod';
import { timeSchema } from './common';
import type { RouteTable } from './route';

const clockJumpSchema = z.object({
  cause: z
    .enum(['step', 'start'])
    .describe('It stepped while the console ran, or jumped between two runs'),
  seconds: z.number().describe('Negative if it went back'),
  from: timeSchema,
  to: timeSchema,
});
export type ClockJump = z.infer<typeof clockJumpSchema>;

export const clockRoutes = {
  'GET /clock': {
    summary: 'Give the time on the console’s host, and a recent jump that no device bears out',
    access: 'viewer',
    response: z.object({ now: timeSchema, jump: clockJumpSchema.nullable() }),
  },
} as const satisfies RouteTable;
