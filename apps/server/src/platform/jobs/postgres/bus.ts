import { randomUUID } from 'node:crypto';
import type { Session } from '../../store';
import type { Listener } from '../model';

const CHANNEL = 'atm_console';

/** A notification holds under 8,000 bytes, and no message is longer than a few ids. */
const MESSAGES_PER_NOTIFICATION = 25;

type Message = readonly [name: string, subject: string];

/** Short messages to every process, by LISTEN and NOTIFY. */
export interface Bus {
  /** To the other processes. Equal messages of one turn of the event loop go once. */
  send(name: string, subject: string): void;
  on(name: string, listener: Listener): void;
  /** Sends what is waiting now, ahead of anything else on the session. It never rejects. */
  flush(): Promise<unknown>;
  /** Resolves once the listeners to all that has arrived have ended. */
  heard(): Promise<unknown>;
}

export async function openBus(session: Session): Promise<Bus> {
  const sender = randomUUID();
  const listeners = new Map<string, Listener>();
  const waiting = new Map<string, Message>();
  let sent: Promise<unknown> = Promise.resolve();
  let heard = Promise.resolve();

  function flush(): Promise<unknown> {
    const messages = [...waiting.values()];
    waiting.clear();
    while (messages.length > 0) {
      const payload = JSON.stringify([sender, messages.splice(0, MESSAGES_PER_NOTIFICATION)]);
      // A failure ends the session, and the process then starts afresh.
      sent = session.query('select pg_notify($1, $2)', [CHANNEL, payload]).catch(() => undefined);
    }
    return sent;
  }

  await session.listen(CHANNEL, (payload) => {
    const [from, messages] = JSON.parse(payload) as [string, Message[]];
    if (from === sender) return;
    const hearings = messages.map(([name, subject]) => listeners.get(name)?.(subject));
    heard = Promise.all([heard, ...hearings]).then(() => undefined);
  });

  return {
    send(name, subject) {
      if (waiting.size === 0) setImmediate(() => void flush());
      waiting.set(`${name} ${subject}`, [name, subject]);
    },
    on: (name, listener) => void listeners.set(name, listener),
    flush,
    heard: () => heard,
  };
}
