import { z } from 'zod';

/**
 * A message on `GET /api/v1/events` (server-sent events). It carries no data, only what to
 * fetch again: the first segment of the routes whose answers changed, such as "connections".
 * "devices" with a `deviceId` covers that device's ports, links and tables as well.
 */
export const liveEventSchema = z.object({
  topic: z.string(),
  deviceId: z.string().optional(),
});
export type LiveEvent = z.infer<typeof liveEventSchema>;
