import { z } from 'zod';
import { idSchema, listOf, nameSchema, pageQuerySchema, textSchema, timeSchema } from './common';
import { ROLES, type RouteTable } from './route';

const roleSchema = z.enum(ROLES);
const passwordSchema = z
  .string()
  .min(12, 'Use at least 12 characters.')
  .max(200, 'Use at most 200 characters.');

const callerSchema = z.object({ name: z.string(), role: roleSchema });
export type Caller = z.infer<typeof callerSchema>;

const userSchema = z.object({
  id: z.string(),
  username: z.string(),
  role: roleSchema,
  createdAt: timeSchema,
  lastLoginAt: timeSchema.nullable(),
});
export type User = z.infer<typeof userSchema>;

const tokenSchema = z.object({
  id: z.string(),
  name: z.string(),
  role: roleSchema,
  createdBy: z.string(),
  createdAt: timeSchema,
  lastUsedAt: timeSchema.nullable(),
  expiresAt: timeSchema.nullable(),
});
export type Token = z.infer<typeof tokenSchema>;

const endedTokensSchema = z.object({
  endedTokens: z
    .array(tokenSchema.pick({ id: true, name: true }))
    .describe('The user’s API tokens, which a new password, a demotion and a removal all end'),
});
export type EndedTokens = z.infer<typeof endedTokensSchema>;

export const authRoutes = {
  'POST /session': {
    summary: 'Log in, and get a session cookie',
    access: 'public',
    body: z.strictObject({ username: nameSchema, password: z.string().max(200) }),
    response: callerSchema,
    audited: true,
  },
  'GET /session': {
    summary: 'Say who the caller is, or null for nobody',
    access: 'public',
    response: z.object({ caller: callerSchema.nullable() }),
  },
  'DELETE /session': {
    summary: 'Log out',
    access: 'viewer',
    audited: true,
    response: z.object({}),
  },
  'PUT /session/password': {
    summary: 'Change your own password',
    audited: true,
    access: 'viewer',
    body: z.strictObject({ currentPassword: z.string().max(200), password: passwordSchema }),
    response: z.object({}),
  },
  'GET /users': {
    summary: 'List users',
    access: 'administrator',
    query: pageQuerySchema,
    response: listOf(userSchema),
  },
  'POST /users': {
    summary: 'Add a user',
    access: 'administrator',
    body: z.strictObject({ username: nameSchema, password: passwordSchema, role: roleSchema }),
    response: userSchema,
    status: 201,
  },
  'PATCH /users/{id}': {
    summary: 'Change a user’s role or password',
    access: 'administrator',
    body: z.strictObject({ password: passwordSchema, role: roleSchema }).partial(),
    response: userSchema.extend(endedTokensSchema.shape),
  },
  'DELETE /users/{id}': {
    summary: 'Remove a user',
    access: 'administrator',
    response: idSchema.extend(endedTokensSchema.shape),
  },
  'DELETE /users/{id}/sessions': {
    summary: 'End all of a user’s sessions',
    access: 'administrator',
    response: idSchema,
  },
  'GET /tokens': {
    summary: 'List API tokens',
    access: 'administrator',
    query: pageQuerySchema.extend({
      userId: textSchema(100).optional().describe('Only those that would end with this user'),
    }),
    response: listOf(tokenSchema),
  },
  'POST /tokens': {
    summary: 'Make an API token; its secret is shown only here',
    access: 'administrator',
    body: z.strictObject({
      name: nameSchema,
      role: roleSchema,
      expiresAt: z.iso.datetime({ offset: true }).optional(),
    }),
    response: tokenSchema.extend({ token: z.string() }),
    status: 201,
  },
  'DELETE /tokens/{id}': {
    summary: 'Revoke an API token',
    access: 'administrator',
    response: idSchema,
  },
} as const satisfies RouteTable;
