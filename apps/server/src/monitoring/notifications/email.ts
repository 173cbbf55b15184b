import type { ChannelTarget } from '@atm-console/contract';
import { once } from 'node:events';
import { connect } from 'node:net';
import { createTransport } from 'nodemailer';
import { textOf, type Message } from './message';
import type { SendOutcome } from './outcome';

type Mailbox = Extract<ChannelTarget, { kind: 'email' }>;

export async function sendEmail(
  { host, port, security, username, from, to }: Mailbox,
  password: string | undefined,
  message: Message,
  signal: AbortSignal,
): Promise<SendOutcome> {
  // Our own socket, because nodemailer has no way to abandon a message.
  const connection = connect({ host, port, signal });
  try {
    await once(connection, 'connect');
    connection.on('error', () => undefined);
    const transport = createTransport({
      connection,
      host,
      secure: security === 'tls',
      requireTLS: security === 'starttls',
      ignoreTLS: security === 'none',
      auth: username ? { user: username, pass: password } : undefined,
    });
    const { rejected } = await transport.sendMail({
      from: { name: 'ATM Console', address: from },
      to,
      messageId: `<${message.id}@${from.split('@')[1]}>`,
      // A mail reader would decode what looks like an encoded word (RFC 2047).
      subject: message.subject.replaceAll('=?', '= ?'),
      text: textOf(message),
      // RFC 3834: keeps out-of-office replies away.
      headers: { 'Auto-Submitted': 'auto-generated' },
    });
    const problem = rejected.length > 0 ? `The server refused ${rejected.join(', ')}.` : undefined;
    return { result: 'sent', problem };
  } catch (error) {
    if (!isRefusalOfContent(error)) throw error;
    return { result: 'refused', problem: error.message };
  } finally {
    connection.destroy();
  }
}

/**
 * A 5yz reply is permanent (RFC 5321, section 4.2.1), but a refused login or envelope can be fixed.
 */
function isRefusalOfContent(error: unknown): error is Error {
  const { code, responseCode = 0 } = error as { code?: string; responseCode?: number };
  return code === 'EMESSAGE' && responseCode >= 500;
}
