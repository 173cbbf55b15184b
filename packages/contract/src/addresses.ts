import { z } from 'zod';
import { listOf, pageQuerySchema } from './common';
import type { RouteTable } from './route';

export const MAX_OWNER_LOOKUPS = 100;

/** What an address or prefix is to the device that reports it, the most telling first. */
export const ADDRESS_ROLES = {
  lecs: { label: 'LECS', owns: true },
  les: { label: 'LES', owns: true },
  bus: { label: 'BUS', owns: true },
  lec: { label: 'LAN emulation client', owns: true },
  'soft-pvc-address': { label: 'Soft PVC address', owns: true },
  'pnni-node': { label: 'PNNI node', owns: true },
  switch: { label: 'Switch address', owns: true },
  port: { label: 'Port address', owns: true },
  registered: { label: 'Registered address', owns: true },
  'local-route': { label: 'Reached locally', owns: true },
  summary: { label: 'PNNI summary', owns: true },
  'network-prefix': { label: 'Network prefix', owns: true },
  advertised: { label: 'Advertised by PNNI', owns: true },
  'given-prefix': { label: 'Prefix from the network', owns: false },
  'idle-summary': { label: 'Inactive PNNI summary', owns: false },
  route: { label: 'Route', owns: false },
  reachable: { label: 'Learnt by PNNI', owns: false },
  'remote-node': { label: 'Remote PNNI node', owns: false },
  'joined-client': { label: 'Client of a LANE server', owns: false },
  'lane-server': { label: 'LANE server to use', owns: false },
  'lane-rule': { label: 'LANE assignment rule', owns: false },
  'le-arp': { label: 'LE-ARP entry', owns: false },
  'lane-error': { label: 'LANE error log', owns: false },
  service: { label: 'Service registry', owns: false },
  target: { label: 'Soft PVC target', owns: false },
  party: { label: 'Party to a call', owns: false },
} as const;
export type AddressRole = keyof typeof ADDRESS_ROLES;

const roleSchema = z.enum(Object.keys(ADDRESS_ROLES) as AddressRole[]);

const sightingSchema = z
  .object({
    key: z.string(),
    deviceId: z.string(),
    deviceName: z.string(),
    portName: z.string().nullable(),
    role: roleSchema,
    detail: z.string(),
    table: z.string().describe('The MIB table that it was read from'),
    stale: z.boolean(),
  })
  .meta({ id: 'AddressSighting' });
export type AddressSighting = z.infer<typeof sightingSchema>;

const ownerSchema = sightingSchema.extend({
  by: z
    .enum(['address', 'end-system', 'prefix'])
    .describe('The device has this very one, the same with another selector, or a prefix over it'),
});
export type AddressOwner = z.infer<typeof ownerSchema>;

/** "duluth-core ATM1/2", or "under duluth-core" for the holder of a prefix over the address. */
export function describeOwner({ by, deviceName, portName, stale }: AddressOwner): string {
  const words = [by === 'prefix' && 'under', deviceName, portName, stale && '(stale)'];
  return words.filter(Boolean).join(' ');
}

const entrySchema = z.object({
  value: z.string().describe('An address in hex, or a prefix as "hex/bits"'),
  text: z.string().describe('The same in dotted groups'),
  kind: z.enum(['address', 'prefix']),
  covers: z.boolean().describe('It is a prefix over what was searched for'),
  owner: ownerSchema.nullable(),
  first: sightingSchema.describe('The most telling of the sightings that match'),
  sightings: z.number(),
});
export type AddressEntry = z.infer<typeof entrySchema>;

export const addressesRoutes = {
  'GET /addresses': {
    summary: 'List every known ATM address and prefix, with its owner',
    access: 'viewer',
    query: pageQuerySchema.extend({
      role: roleSchema.optional(),
      device: z.string().max(100).optional().describe('Only what the device of this id reports'),
    }),
    response: listOf(entrySchema),
  },
  'GET /addresses/sightings': {
    summary: 'List the places where an address or prefix occurs',
    access: 'viewer',
    query: pageQuerySchema.omit({ q: true }).extend({
      value: z.string().regex(/^[0-9a-f]{0,80}(\/\d{1,3})?$/, 'Give an entry’s value.'),
    }),
    response: listOf(sightingSchema),
  },
  'GET /addresses/owners': {
    summary: 'Name the owners of several addresses at once',
    access: 'viewer',
    query: z.object({
      addresses: z
        .string()
        .regex(
          new RegExp(`^[0-9a-f]{2,80}(,[0-9a-f]{2,80}){0,${MAX_OWNER_LOOKUPS - 1}}$`),
          `Give up to ${MAX_OWNER_LOOKUPS} addresses in lower-case hex, joined by commas.`,
        ),
    }),
    response: z.object({ owners: z.record(z.string(), ownerSchema) }),
  },
} as const satisfies RouteTable;
