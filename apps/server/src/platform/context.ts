import type { GrowingCatalogue } from '@atm-console/mib';
import type { Logger } from 'pino';
import type { Clock } from './clock';
import type { Eras } from './eras';
import type { Events } from './events';
import type { Jobs } from './jobs';
import type { Retention } from './retention';
import type { Settings } from './settings';
import type { Db, SecretBox } from './store';

/** What every feature is given. */
export interface Context {
  readonly db: Db;
  readonly clock: Clock;
  readonly eras: Eras;
  readonly retention: Retention;
  readonly log: Logger;
  readonly events: Events;
  readonly jobs: Jobs;
  readonly secrets: SecretBox;
  readonly settings: Settings;
  /** The built-in modules and the uploaded ones. Use it for any name that is not in the source. */
  readonly catalogue: GrowingCatalogue;
}
