import type { Migration } from 'kysely';
import * as auth from './001-auth';
import * as devices from './002-devices';
import * as inventory from './003-inventory';
import * as changes from './004-changes';
import * as connections from './005-connections';
import * as imports from './006-imports';

/** Run in the order of their names. One that was released is never edited. */
export const migrations: Record<string, Migration> = {
  '001-auth': auth,
  '002-devices': devices,
  '003-inventory': inventory,
  '004-changes': changes,
  '005-connections': connections,
  '006-imports': imports,
};
