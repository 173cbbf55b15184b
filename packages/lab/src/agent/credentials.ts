import type { Version } from '../wire/message';

export interface Credentials {
  /** The highest version that the agent speaks. */
  readonly version: Version;
  readonly community: string;
  readonly writeCommunity: string;
}
