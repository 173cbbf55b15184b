import type { MibObject } from '@atm-console/mib';
import { z } from 'zod';
import {
  encodingSchema,
  integerSchema,
  listOf,
  pageQuerySchema,
  textSchema,
  timeSchema,
} from './common';
import type { RouteTable } from './route';
import { valuesSchema } from './tables';

/** Of all the files of one upload together. */
export const MAX_MIB_BYTES = 5 * 2 ** 20;
const MAX_MIB_FILES = 200;
export const MAX_WALK_VALUES = 5000;

const mibModuleSchema = z.object({
  name: z.string(),
  file: z.string(),
  encoding: z.string().nullable().describe('In which the file was read'),
  uploadedAt: timeSchema,
  uploadedBy: z.string(),
  imports: z.array(z.string()),
  removedWith: z.array(z.string()).describe('Modules that it imports and that import it'),
  tables: z.array(z.string()).describe('Groups of scalars count as tables'),
  notifications: z.array(z.string()),
  objectCount: z.number(),
  warnings: z.array(z.object({ line: z.number(), message: z.string() })),
  problem: z.string().nullable().describe('Why this version of the console cannot use it'),
});
export type MibModule = z.infer<typeof mibModuleSchema>;

const mibUploadSchema = z.strictObject({
  files: z
    .array(
      z.strictObject({
        name: textSchema(255).min(1, 'Give the file’s name.'),
        content: z.string().describe('The file’s bytes, in base64'),
      }),
    )
    .min(1, 'Choose a file.')
    .max(MAX_MIB_FILES, `Choose at most ${MAX_MIB_FILES} files.`),
  encoding: encodingSchema,
  replace: z.boolean().default(false).describe('Replace uploaded modules of the same names'),
});
export type MibUpload = z.infer<typeof mibUploadSchema>;

const uploadResultSchema = z.object({
  modules: z.array(mibModuleSchema),
  builtIn: z.array(z.string()).describe('Modules that were left out for being built in'),
});
export type MibUploadResult = z.infer<typeof uploadResultSchema>;

const treeNodeSchema = z.object({
  name: z.string(),
  module: z.string(),
  oid: z.string(),
  kind: z.enum(['branch', 'table', 'row', 'column', 'scalar', 'notification']),
  childCount: z.number(),
});
export type MibTreeNode = z.infer<typeof treeNodeSchema>;

const nodeDetailSchema = treeNodeSchema.extend({
  help: z.string(),
  ancestors: z.array(treeNodeSchema).describe('From the top down'),
  suffix: z.string().describe('What the OID that was asked for has beyond this node'),
  object: z.custom<MibObject>().meta({ type: 'object' }).nullable(),
  table: z.string().nullable().describe('The table in which a device’s values are kept'),
  index: z.array(z.string()),
  objects: z.array(z.string()).describe('What a notification carries'),
});
export type MibNodeDetail = z.infer<typeof nodeDetailSchema>;

const liveReadSchema = z.object({
  oid: z.string(),
  readAt: timeSchema,
  values: z.array(
    z.object({
      oid: z.string(),
      name: z.string().nullable().describe('The object, or else the nearest branch above it'),
      suffix: z.string(),
      known: z.boolean().describe('False if no module defines the object, and the value is raw'),
      index: valuesSchema.nullable(),
      type: z.string(),
      value: z.union([z.string(), z.number()]),
      meaning: z.string().nullable().describe('Units, a label’s number, set bits, an OID’s name'),
    }),
  ),
  complete: z.boolean(),
  problem: z.string().nullable().describe('Why a walk ended early'),
});
export type LiveRead = z.infer<typeof liveReadSchema>;

const liveRequestSchema = z.strictObject({
  operation: z.enum(['get', 'walk']),
  oid: textSchema(1500).min(1, 'Enter a name or an OID.').describe('Such as "sysName.0"'),
  limit: integerSchema(1, MAX_WALK_VALUES).default(1000),
  useIndexes: z.boolean().default(false).describe('Read objects that hand out an index, too'),
});
export type LiveRequest = z.infer<typeof liveRequestSchema>;

export const mibsRoutes = {
  'GET /mib/modules': {
    summary: 'List the uploaded MIB modules',
    access: 'viewer',
    query: pageQuerySchema,
    response: listOf(mibModuleSchema),
  },
  'POST /mib/modules': {
    summary: 'Upload MIB files, which may import each other. All are added, or none',
    access: 'administrator',
    body: mibUploadSchema,
    // Base64 takes four bytes for three.
    bodyLimit: 7 * 2 ** 20,
    response: uploadResultSchema,
    status: 201,
  },
  'DELETE /mib/modules/{name}': {
    summary: 'Remove an uploaded module, and the rows that were read with it',
    access: 'administrator',
    response: z.object({
      removed: z.array(z.string()).describe('Modules that import each other go together'),
    }),
  },
  'GET /mib/nodes': {
    summary: 'List the nodes under one in the OID tree, or search them by name, OID or help',
    access: 'viewer',
    query: pageQuerySchema.extend({
      parent: z.string().optional().describe('An OID; the top of the tree if left out'),
    }),
    response: listOf(treeNodeSchema),
  },
  'GET /mib/node': {
    summary: 'Describe the node that a name or an OID leads to',
    access: 'viewer',
    query: z.object({ oid: textSchema(1500) }),
    response: nodeDetailSchema,
  },
  'POST /devices/{id}/mib-reads': {
    summary: 'GET or walk any OID on the device, now. Nothing is stored',
    access: 'operator',
    body: liveRequestSchema,
    response: liveReadSchema,
    worker: true,
  },
} as const satisfies RouteTable;
