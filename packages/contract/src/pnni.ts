import { z } from 'zod';
import { integerSchema, listOf } from './common';
import type { RouteTable } from './route';
import { changedSchema, ifIndexSchema, prefixTextSchema, routeTypeSchema } from './routing';

const nodeIndexSchema = integerSchema(1, 65_535).default(1);

const pnniNodeSchema = z.object({
  pnniNodeId: z.string(),
  deviceId: z.string(),
  deviceName: z.string(),
});

export const pnniRoutes = {
  'GET /pnni/nodes': {
    summary: 'List all PNNI nodes, of every level, that the managed devices hold',
    access: 'viewer',
    response: listOf(pnniNodeSchema),
  },
  'POST /devices/{id}/pnni/summaries': {
    summary: 'Add a summary address to a PNNI node',
    access: 'operator',
    body: z.strictObject({
      nodeIndex: nodeIndexSchema,
      prefix: prefixTextSchema,
      type: z.enum(['internal', 'exterior']).default('internal'),
      suppress: z.boolean().default(false),
    }),
    response: changedSchema,
    status: 201,
    change: true,
  },
  'POST /devices/{id}/pnni/routes': {
    summary: 'Add a static route to a PNNI node',
    access: 'operator',
    body: z.strictObject({
      nodeIndex: nodeIndexSchema,
      prefix: prefixTextSchema,
      type: routeTypeSchema,
      ifIndex: ifIndexSchema.optional().describe('Left out for a reject route'),
      advertise: z.boolean().default(true),
      scope: integerSchema(0, 104).default(0).describe('The highest level that is told of it'),
    }),
    response: changedSchema,
    status: 201,
    change: true,
  },
} as const satisfies RouteTable;
