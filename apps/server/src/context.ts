import type { Logger } from 'pino';
import type { Clock } from './clock';
import type { Events } from './events';
import type { Settings } from './settings';
import type { Db } from './store/schema';
import type { SecretBox } from './store/secrets';

/** What every feature is given. */
export interface Context {
  readonly db: Db;
  readonly clock: Clock;
  readonly log: Logger;
  readonly events: Events;
  readonly secrets: SecretBox;
  readonly settings: Settings;
}
