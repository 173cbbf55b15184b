import type { LiveEvent } from '@atm-console/contract';
import PgBoss from 'pg-boss';
import type { Logger } from 'pino';
import { createEvents, type Events, type ModuleEvent } from '../../events';
import { rethrowLoss, type Postgres, type SecretBox, type Session } from '../../store';
import type { Jobs } from '../model';
import { openBus, type Bus } from './bus';
import { openCalls } from './calls';
import { createAdvisoryLock } from './locks';
import { openRounds } from './rounds';

const SWEEP_EVERY_MS = 3000;

interface Options {
  readonly isWorker: boolean;
  readonly secrets: SecretBox;
  readonly log: Logger;
}

/** For any number of processes on one database. */
export async function openSharedJobs({ pool, session }: Postgres, options: Options): Promise<Jobs> {
  const { isWorker, secrets, log } = options;
  await refuseOtherKey(session, secrets);
  const bus = await openBus(session);
  const lock = createAdvisoryLock(session, bus);
  const db = {
    executeSql: (text: string, values: unknown[]) => pool.query(text, values).catch(rethrowLoss),
  };
  const boss = new PgBoss({ db, schedule: false, supervise: isWorker });
  boss.on('error', (err) => log.error({ err }, 'The job queue failed'));
  session.lost.addEventListener('abort', () => void boss.stop({ graceful: false, close: false }));

  const parts = { boss, bus, lock, log };
  // Processes that start together would otherwise make the same tables at once.
  const { rounds, calls } = await lock.hold(['queues'], async () => {
    await boss.start();
    return { rounds: await openRounds(parts), calls: await openCalls(parts, secrets) };
  });
  const sweeps: (() => void)[] = [];

  return {
    isWorker,
    lock,
    events: sharedEvents(bus),
    schedule: rounds.schedule,
    delegate: calls.delegate,

    broadcast(name, listener) {
      bus.on(name, listener);
      return (subject) => {
        listener(subject);
        bus.send(name, subject);
      };
    },

    sweep(name, task) {
      const routine = { name, intervalMs: SWEEP_EVERY_MS, keys: () => Promise.resolve(['']) };
      const schedule = rounds.schedule(routine, () => task().then(() => 'again'));
      sweeps.push(() => schedule.within('', 0));
    },

    start() {
      if (isWorker) {
        rounds.start();
        calls.start();
        sweeps.forEach((sweep) => sweep());
      }
      return Promise.resolve();
    },

    stop() {
      rounds.stop();
      return calls.stop();
    },
  };
}

function sharedEvents(bus: Bus): Events {
  const here = createEvents();
  bus.on('event', (text) => here.publish(JSON.parse(text) as LiveEvent));
  bus.on('module-event', (text) => here.emit(JSON.parse(text) as ModuleEvent));
  return {
    ...here,
    emit(event) {
      here.emit(event);
      bus.send('module-event', JSON.stringify(event));
    },
    publish(event) {
      here.publish(event);
      bus.send('event', JSON.stringify(event));
    },
  };
}

/** Each session is named for its key, so a process that could not read the others' secrets can tell. */
async function refuseOtherKey(session: Session, { fingerprint }: SecretBox): Promise<void> {
  const name = `atm-console key ${fingerprint}`;
  await session.query(`select set_config('application_name', $1, false)`, [name]);
  const others = await session.query(
    `select from pg_stat_activity where datname = current_database()
      and application_name like 'atm-console key %' and application_name <> $1`,
    [name],
  );
  if (others.length === 0) return;
  throw new Error(
    'The other processes on this database have another encryption key. ' +
      'Give them all the same ATM_CONSOLE_SECRET_KEY, or the same secret.key.',
  );
}
