import type { TrapCounts, TrapReceiver } from '@atm-console/contract';
import { startReceiver, type Receiver } from '@atm-console/snmp';
import type { Poller } from '../../devices/polling';
import { isoTime } from '../../platform/clock';
import type { Context } from '../../platform/context';
import type { Feature } from '../../platform/feature';
import { createAnnouncer } from './announcer';
import { createSenderDirectory } from './directory';
import { createDropCounter } from './drops';
import { createIntake } from './intake';
import { createNarrowPolls } from './narrow-polls';
import type { TrapRegistry } from './registry';
import { countEngineBoot, deleteTrapsBefore, engineIdOf } from './repository';
import { trapRoutes } from './routes';
import { unheardDevices } from './unheard';
import { startUpkeep } from './upkeep';

export { rowScopes } from './needs';
export { createTrapRegistry, type TrapHandler, type TrapPart, type TrapRegistry } from './registry';
export { fault, notice, recovery, type Words } from './wording';

export interface Traps extends Feature {
  /** The port on which it listens, once it has started. */
  readonly port: number;
  counts(): TrapCounts;
}

export function createTraps(context: Context, poller: Poller, registry: TrapRegistry): Traps {
  const { db, clock, settings } = context;
  const directory = createSenderDirectory(context);
  const polls = createNarrowPolls(context, poller);
  const drops = createDropCounter(context);
  const take = createIntake(context, registry, { directory, polls, drops });
  const announcer = createAnnouncer(context);
  context.retention.keep('traps', (before) => deleteTrapsBefore(db, before));
  const startedAt = isoTime(clock.now());
  let receiver: Receiver | undefined;
  let stopUpkeep: (() => void) | undefined;

  function counts(): TrapCounts {
    const { shed, failed, wrongCredentials } = drops.counts;
    const wire = receiver?.statistics();
    return {
      ...drops.counts,
      received: wire?.received ?? 0,
      stored: wire?.stored ?? 0,
      untimely: wire?.untimely ?? 0,
      malformed: wire?.malformed ?? 0,
      shed: shed + (wire?.shed ?? 0),
      failed: failed + (wire?.failed ?? 0),
      wrongCredentials: wrongCredentials + (wire?.unauthenticated ?? 0),
    };
  }

  const port = () => receiver?.port ?? settings.trapPort;
  const describeReceiver = async (): Promise<TrapReceiver> => ({
    host: settings.trapHost,
    port: port(),
    engineId: await engineIdOf(db),
    startedAt,
    unheardDeviceIds: await unheardDevices(db, settings.trapHost, startedAt),
    counts: counts(),
    ...drops.report(),
  });

  return {
    counts,
    get port() {
      return port();
    },

    routes: (route) => trapRoutes(route, context, describeReceiver),

    async work() {
      await directory.load();
      receiver = await startReceiver({
        host: settings.trapHost,
        port: settings.trapPort,
        engineId: Buffer.from(await engineIdOf(db), 'hex'),
        engineBoots: await countEngineBoot(context),
        users: (address) =>
          directory
            .at(address)
            .flatMap(({ credentials }) => (credentials.version === '3' ? [credentials] : [])),
        onNotification: (notification) => take(notification).finally(announcer.announce),
      });
      stopUpkeep = startUpkeep(context, { directory, polls, drops }, receiver.port);
    },

    async stop() {
      stopUpkeep?.();
      await receiver?.close();
      await polls.stop();
      announcer.stop();
    },
  };
}
