import type { ChannelTarget } from '@atm-console/contract';
import type { Clock } from '../../platform/clock';
import { sendEmail } from './email';
import { oneLine, type Message } from './message';
import type { SendOutcome } from './outcome';
import { postWebhook } from './webhook';

const TIMEOUT_MS = 15_000;
const MAX_PROBLEM_LENGTH = 300;

const SYSTEM_ERRORS: Partial<Record<string, string>> = {
  ECONNREFUSED: 'Nothing listens at that address and port.',
  ENOTFOUND: 'The host name is unknown.',
  EAI_AGAIN: 'The host name could not be looked up.',
};

export interface Destination {
  readonly target: ChannelTarget;
  readonly secret?: string;
}

export interface Transport {
  /** Makes one attempt. It never rejects. */
  send(destination: Destination, message: Message): Promise<SendOutcome>;
  /** Abandons the attempts that are under way. */
  abort(): void;
}

export function createTransport(clock: Clock): Transport {
  const attempts = new Set<AbortController>();

  return {
    async send({ target, secret }, message) {
      const attempt = new AbortController();
      const { signal } = attempt;
      attempts.add(attempt);
      const cancelTimeout = clock.after(TIMEOUT_MS, () =>
        attempt.abort(new Error(`The server did not answer within ${TIMEOUT_MS / 1000} s.`)),
      );
      const sending =
        target.kind === 'webhook'
          ? postWebhook(target, secret, message, signal)
          : sendEmail(target, secret, message, signal);

      const { result, problem } = await sending.catch((error: unknown): SendOutcome => {
        return { result: 'failed', problem: describe(signal.aborted ? signal.reason : error) };
      });
      cancelTimeout();
      attempts.delete(attempt);
      return { result, problem: problem && oneLine(problem).slice(0, MAX_PROBLEM_LENGTH) };
    },
    abort: () => attempts.forEach((attempt) => attempt.abort(new Error('The console stopped.'))),
  };
}

function describe(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  // fetch says only "fetch failed".
  if (error.cause) return describe(error.cause);
  const { code = '', reason } = error as NodeJS.ErrnoException & { reason?: string };
  return SYSTEM_ERRORS[code] ?? (reason ? `TLS failed: ${reason}.` : error.message || code);
}
