import type { TableName, WireValue } from '@atm-console/mib';

/** Ways in which real agents misbehave. A change takes effect with the next request. */
export interface Quirks {
  /** Real milliseconds before each reply, whichever clock the lab runs on. */
  replyDelayMs: number;
  /** The largest datagram that the agent sends. */
  maxPacketSize: number;
  /** What becomes of a larger reply. By the RFC a GETBULK is cut short and the rest are tooBig. */
  oversize: 'standard' | 'tooBig' | 'drop';

  /** After `afterRows` rows, a walk of the table goes back `cycle` rows; 1 repeats an OID. */
  loop?: { table: TableName; afterRows: number; cycle: number };
  /** A walk that goes past `afterRows` rows of the table gets no varbinds, or no reply. */
  stall?: { table: TableName; afterRows: number; reply: 'empty' | 'none' };
  /** The table gains a row, after its first, whose index has one arc too many. */
  malformedRowIn?: TableName;
  /** Objects that the agent does not serve: noSuchName in SNMPv1. */
  missingObjects?: readonly string[];

  /** A GETBULK reply ends one varbind short of a whole repetition. */
  cutBulkMidRow?: boolean;
  /** A GETBULK reply has this many varbinds more than were asked for. */
  surplusVarbinds?: number;
  ignoreGetBulk?: boolean;
  /** Drops any request that arrives before the last one has been answered. */
  oneAtATime?: boolean;
  /** Answers a GET with the object after the one asked for. */
  wrongOid?: boolean;

  /** Sent ahead of each reply. */
  strayDatagram?: 'junk' | 'empty' | 'truncated' | 'duplicate';
  /** Holds back one reply in `every` for `ms` real milliseconds. */
  lateReplies?: { every: number; ms: number };
  replyFromSecondAddress?: boolean;
  /** Applies SETs and never answers them. */
  loseSetReplies?: boolean;

  /** Sends Gauge32 where the MIB says INTEGER. */
  gaugeForInteger?: boolean;
  /** Leaves out the leading zero that a Counter32 above 2^31 needs. */
  unpaddedCounters?: boolean;
  /** What to send for an object, by name or name.instance, whatever its syntax allows. */
  overrides?: Readonly<Record<string, WireValue>>;
  nulTerminatedText?: boolean;
  latin1Text?: boolean;
  /** Hundredths of a second added to sysUpTime, to bring it near its wrap at 2^32. */
  uptimeOffset?: number;
  /** Added to every Counter32, to bring it near its wrap at 2^32. */
  counterOffset?: number;

  /** The agent address of v1 traps, in place of the agent's own. */
  trapAgentAddress?: string;
  /** How many times each trap is sent: 0 loses them and 2 duplicates them. */
  trapCopies?: number;
}

/** The largest UDP payload that crosses an Ethernet whole. */
const ETHERNET_PAYLOAD = 1472;

export const NO_QUIRKS: Readonly<Quirks> = {
  replyDelayMs: 0,
  maxPacketSize: ETHERNET_PAYLOAD,
  oversize: 'standard',
};
