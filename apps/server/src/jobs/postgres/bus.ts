import { randomUUID } from 'node:crypto';
import type { Session } from '../../store/postgres-session';

const CHANNEL = 'atm_console';

/** A notification holds under 8,000 bytes, and no message is longer than a few ids. */
const MESSAGES_PER_NOTIFICATION = 25;

type Message = readonly [name: string, subject: string];

/** Short messages to every process, by LISTEN and NOTIFY. */
export interface Bus {
  /** To the other processes. Equal messages of one turn of the event loop go once. */
  send(name: string, subject: string): void;
  on(name: string, listener: (subject: string) => void): void;
}

export async function openBus(session: Session): Promise<Bus> {
  const sender = randomUUID();
  const listeners = new Map<string, (subject: string) => void>();
  const waiting = new Map<string, Message>();

  function flush(): void {
    const messages = [...waiting.values()];
    waiting.clear();
    while (messages.length > 0) {
      const payload = JSON.stringify([sender, messages.splice(0, MESSAGES_PER_NOTIFICATION)]);
      // A failure ends the session, and the process then starts afresh.
      session.query('select pg_notify($1, $2)', [CHANNEL, payload]).catch(() => undefined);
    }
  }

  await session.listen(CHANNEL, (payload) => {
    const [from, messages] = JSON.parse(payload) as [string, Message[]];
    if (from !== sender) for (const [name, subject] of messages) listeners.get(name)?.(subject);
  });

  return {
    send(name, subject) {
      if (waiting.size === 0) setImmediate(flush);
      waiting.set(`${name} ${subject}`, [name, subject]);
    },
    on: (name, listener) => void listeners.set(name, listener),
  };
}
