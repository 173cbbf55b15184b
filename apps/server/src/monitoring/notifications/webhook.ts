import type { ChannelTarget } from '@atm-console/contract';
import { createHmac } from 'node:crypto';
import type { Message } from './message';
import type { SendOutcome } from './outcome';

type Webhook = Extract<ChannelTarget, { kind: 'webhook' }>;

/** Bad Request, Content Too Large and Unprocessable Content (RFC 9110, section 15.5). */
const REFUSALS = [400, 413, 422];

export async function postWebhook(
  { url }: Webhook,
  secret: string | undefined,
  message: Message,
  signal: AbortSignal,
): Promise<SendOutcome> {
  const body = JSON.stringify(message);
  const signature = secret && createHmac('sha256', secret).update(body).digest('hex');
  const response = await fetch(url, {
    method: 'POST',
    headers: {
      'content-type': 'application/json',
      'user-agent': 'atm-console',
      ...(signature && { 'atm-console-signature': `sha256=${signature}` }),
    },
    body,
    redirect: 'manual',
    signal,
  });
  // The body is never read, so a webhook cannot be used to fetch other servers' content.
  await response.body?.cancel();

  const { ok, status } = response;
  if (ok) return { result: 'sent' };
  const advice = status >= 300 && status < 400 ? ' Redirects are not followed.' : '';
  return {
    result: REFUSALS.includes(status) ? 'refused' : 'failed',
    problem: `The server answered with status ${status}.${advice}`,
  };
}
