import { once } from 'node:events';
import { get as getPlain, type IncomingMessage } from 'node:http';
import { get as getSecure } from 'node:https';
import type { ServerOptions } from './options';

const ANSWER_WITHIN_MS = 5000;
const EVERY_ADDRESS: Partial<Record<string, string>> = { '0.0.0.0': '127.0.0.1', '::': '::1' };

/** For a container's health check: asks the console that was started with the same settings. */
export async function health({ host, port, tlsCert }: ServerOptions): Promise<void> {
  const request = (tlsCert ? getSecure : getPlain)({
    host: EVERY_ADDRESS[host] ?? host,
    port,
    path: '/healthz',
    signal: AbortSignal.timeout(ANSWER_WITHIN_MS),
    // The certificate is for the name that browsers use, and nothing secret is sent.
    rejectUnauthorized: false,
  });
  const [response] = (await once(request, 'response')) as [IncomingMessage];
  response.resume();
  if (response.statusCode !== 200) throw new Error(`The console answered ${response.statusCode}.`);
  console.log('The console is ready.');
}
