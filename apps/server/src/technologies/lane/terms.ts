/** What the members of an ELAN must agree on, in the MIBs' labels and in the API's. */
import type { LanType } from '@atm-console/contract';
import type { Value } from '@atm-console/mib';

/** Null is "unspecified". */
export interface Terms {
  readonly lanType: LanType | null;
  readonly frameSize: number | null;
}

/** The key of an ELAN whose name is empty, as the MIBs allow. */
export const UNNAMED = '(unnamed)';

export const elanKey = (name: string | undefined): string => name || UNNAMED;

export const LAN_TYPE_LABELS = { ethernet: 'aflane8023', 'token-ring': 'aflane8025' } as const;
const LAN_TYPE_WORDS = { ethernet: 'Ethernet', 'token-ring': 'token ring' } as const;

export function frameSizeOf(label: Value | undefined): number | null {
  return Number(/^max(\d+)$/.exec(String(label))?.[1]) || null;
}

export const frameSizeLabel = (bytes: number | null): string =>
  bytes ? `max${bytes}` : 'unspecified';

export function termsOf(lanType: Value | undefined, frameSize: Value | undefined): Terms {
  const types = ['ethernet', 'token-ring'] as const;
  return {
    lanType: types.find((type) => LAN_TYPE_LABELS[type] === lanType) ?? null,
    frameSize: frameSizeOf(frameSize),
  };
}

export const lanTypeWords = (type: LanType): string => LAN_TYPE_WORDS[type];

/**
 * Why a server with these terms refuses a client. It may lower the frame size that the client
 * offers, and never raise it.
 */
export function clashOf(client: Terms, server: Terms, serverName: string): string | undefined {
  if (client.lanType && server.lanType && client.lanType !== server.lanType) {
    return `The client asks for ${lanTypeWords(client.lanType)}, but ${serverName} is ${lanTypeWords(server.lanType)}.`;
  }
  if (client.frameSize && server.frameSize && client.frameSize < server.frameSize) {
    return `The client offers frames of ${client.frameSize} bytes, but ${serverName} needs ${server.frameSize}.`;
  }
  return undefined;
}
