import type { ChannelTarget } from '@atm-console/contract';
import { createHmac } from 'node:crypto';
import type { Message } from './message';
import type { Outcome } from './outcome';

type Webhook = Extract<ChannelTarget, { kind: 'webhook' }>;

/** Bad Request, Content Too Large and Unprocessable Content (RFC 9110, section 15.5). */
const REFUSALS = [400, 413, 422];

export async function postWebhook(
  { url }: Webhook,
  secret: string | undefined,
  message: Message,
  signal: AbortSignal,
): Promise<Outcome> {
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
  // It is never read, so the console cannot be used to see into other servers.
  await response.body?.cancel();

  const { ok, status } = response;
  if (ok) return { result: 'sent' };
  const advice = status >= 300 && status < 400 ? ' Redirects are not followed.' : '';
  return {
    result: REFUSALS.includes(status) ? 'refused' : 'failed',
    problem: `The server answered with status ${status}.${advice}`,
  };
}
