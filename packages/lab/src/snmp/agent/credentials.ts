import type { Version } from '../wire/message';

export interface Credentials {
  /** The highest version that the agent speaks. */
  readonly version: Version;
  readonly community: string;
  readonly writeCommunity: string;
}

/** An SNMPv3 user at the level authPriv, with SHA-1 and AES-128, who may read and write. */
export interface UsmUser {
  readonly user: string;
  readonly authKey: string;
  readonly privKey: string;
}
