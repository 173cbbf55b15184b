import { z } from 'zod';
import { listOf, textSchema } from './common';
import type { RouteTable } from './route';

const hitSchema = z.object({
  kind: z.enum(['device', 'port', 'link', 'connection', 'idsl-line', 'address', 'elan']),
  title: z.string(),
  detail: z.string(),
  deviceId: z.string(),
  key: z
    .string()
    .describe(
      'A device’s or connection’s id, a port’s key, a link’s instance, a line’s ifIndex, an address or prefix, an ELAN’s name',
    ),
});
export type SearchHit = z.infer<typeof hitSchema>;

export const searchRoutes = {
  'GET /search': {
    summary: 'Find a device, port, connection, VPI/VCI, circuit ID or ATM address',
    access: 'viewer',
    query: z.object({ q: textSchema(200).min(1) }),
    response: listOf(hitSchema).describe('The first few of each kind'),
  },
} as const satisfies RouteTable;
