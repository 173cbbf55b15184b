import { createCatalogue } from '@atm-console/mib/builtin';
import type { FastifyInstance } from 'fastify';
import { pino, type Logger } from 'pino';
import { changeRoutes } from './devices/changes';
import { deviceRoutes } from './devices/management';
import { createMibs } from './devices/mibs';
import { createAlarmRegistry, createAlarms } from './monitoring/alarms';
import { createClockNotice } from './monitoring/clock-notice';
import { createCounterRegistry, createCounters } from './monitoring/counters';
import { serveMetrics } from './monitoring/metrics';
import { createNotifications } from './monitoring/notifications';
import { createTrapRegistry, createTraps } from './monitoring/traps';
import { connectionRoutes, type NetworkServices } from './network/connections';
import { createImpact } from './network/impact';
import { createDialects, inventoryRoutes, type NetworkContext } from './network/inventory';
import { createRouting } from './network/routing';
import { createTopology } from './network/topology';
import { createTrace } from './network/trace';
import { trafficRoutes } from './network/traffic';
import { buildApp, labPresenceRoute } from './platform/app';
import { ensureAdministrator } from './platform/auth';
import { systemClock, type Clock } from './platform/clock';
import { openEras } from './platform/eras';
import type { Feature } from './platform/feature';
import type { Router } from './platform/http';
import { createLocalJobs, openSharedJobs } from './platform/jobs';
import { createRetention } from './platform/retention';
import type { Settings } from './platform/settings';
import { openSecretBox, openStore, type Postgres } from './platform/store';
import { createServices } from './services';
import { createIdsl } from './technologies/idsl';
import { createIlmi } from './technologies/ilmi';
import { createLane } from './technologies/lane';
import { createLines } from './technologies/lines';
import { createPnni } from './technologies/pnni';
import { createSignalling } from './technologies/signalling';
import { createAddresses, createAddressRegistry } from './tools/addresses';
import { createDiscovery } from './tools/discovery';
import { createImports } from './tools/imports';
import { createRecords } from './tools/records';
import { searchRoutes } from './tools/search';
import { tableRoutes, type RowPlanAmender } from './tools/tables';
import { VENDORS, type Registries, type Vendor } from './vendors';

interface ConsoleOptions {
  readonly clock?: Clock;
  readonly log?: Logger;
  /** On PostgreSQL, it keeps its work to itself, since a driven clock cannot drive the job queue. */
  readonly alone?: boolean;
  readonly vendors?: readonly Vendor[];
  /** Routes that only some commands have, such as the demo's panel of faults. */
  readonly extraRoutes?: (route: Router) => void;
}

export interface RunningConsole {
  readonly url: string;
  readonly trapPort: number;
  readonly app: FastifyInstance;
  readonly context: NetworkContext;
  readonly services: NetworkServices;
  readonly registries: Registries;
  /** Only after the start that made the first administrator. */
  readonly firstLogin?: { readonly username: string; readonly password: string };
  /** Once its session is lost, and so its locks, the console can only be closed. */
  readonly postgres?: Postgres;
  /** Lets the changes that are under way end, then stops everything. */
  close(): Promise<void>;
}

/** Puts the features together and starts them. If one cannot start, the others are stopped. */
export async function startConsole(
  settings: Settings,
  options: ConsoleOptions = {},
): Promise<RunningConsole> {
  const { clock = systemClock, log = pino(), vendors = VENDORS } = options;
  const stops: (() => unknown)[] = [];
  const close = async () => {
    for (let stop = stops.pop(); stop; stop = stops.pop()) await stop();
  };

  try {
    const { db, postgres } = await openStore(settings);
    stops.push(() => db.destroy());
    const secrets = await openSecretBox(settings.dataDir, settings.secretKey);
    const jobs =
      postgres && !options.alone
        ? await openSharedJobs(postgres, { isWorker: settings.isWorker, secrets, log })
        : createLocalJobs(clock);
    const { events } = jobs;
    const catalogue = createCatalogue();
    const eras = await openEras({ db, clock, jobs, log });
    stops.push(() => eras.stop());
    const parts = { db, clock, eras, log, secrets, settings, events, jobs, catalogue };
    const dialects = createDialects(vendors);
    const context: NetworkContext = { ...parts, dialects, retention: createRetention(parts) };

    const services = createServices(context);
    const { agents, poller } = services;
    stops.push(() => agents.lock.idle().then(() => agents.close()));

    const registries = createRegistries(context);
    const { features, traps } = createFeatures(context, services, registries, vendors);
    const app = await buildApp(context, (route) => {
      serviceRoutes(route, context, services);
      tableRoutes(
        route,
        context,
        services.engine,
        features.flatMap(({ amendRowPlan }) => amendRowPlan ?? []),
      );
      searchRoutes(
        route,
        context,
        features.flatMap(({ find }) => find ?? []),
      );
      features.forEach((feature) => feature.routes(route));
      options.extraRoutes?.(route);
    });
    serveMetrics(app, context, agents, traps);
    stops.push(() => app.close());
    stops.push(...features.map((feature) => () => feature.stop?.()));
    stops.push(() => context.retention.stop());
    stops.push(() => poller.stop());
    stops.push(() => jobs.stop());

    for (const feature of features) await feature.start?.();
    await jobs.start();
    if (jobs.isWorker) for (const feature of features) await feature.work?.();
    if (jobs.isWorker) context.retention.start();
    const url = await app.listen({ host: settings.host, port: settings.port });
    // After listening, so that a port in use does not cost the one showing of the password.
    const firstLogin = await ensureAdministrator(context);
    if (jobs.isWorker) await poller.start();
    return {
      url,
      trapPort: traps.port,
      app,
      context,
      services,
      registries,
      firstLogin,
      postgres,
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}

/** Technologies and vendors put into these what they know of alarms, traps, counters and addresses. */
const createRegistries = ({ dialects }: NetworkContext): Registries => ({
  alarms: createAlarmRegistry(dialects),
  traps: createTrapRegistry(dialects),
  counters: createCounterRegistry(),
  addresses: createAddressRegistry(),
});

function createFeatures(
  context: NetworkContext,
  services: NetworkServices,
  registries: Registries,
  vendors: readonly Vendor[],
) {
  const topology = createTopology(context, services);
  const alarms = createAlarms(context, services, registries.alarms);
  const traps = createTraps(context, services.poller, registries.traps);
  createLines(registries);
  const features: (Feature & { amendRowPlan?: RowPlanAmender })[] = [
    createClockNotice(context, services),
    createImports(context, services),
    topology,
    createDiscovery(context, services),
    createPnni(context, services, registries),
    createRouting(context, services),
    createTrace(context, services),
    createImpact(context, services),
    createLane(context, services, registries),
    createIlmi(context, services, registries),
    createAddresses(context, services, registries.addresses),
    createSignalling(context, services, registries),
    ...vendors.flatMap((vendor) => vendor.feature?.(context, services, registries) ?? []),
    createMibs(context, services),
    alarms,
    createRecords(context, services),
    traps,
    createIdsl(context, services, registries),
    createCounters(context, services, registries.counters),
    createNotifications(context, alarms),
  ];
  return { features, traps };
}

function serviceRoutes(route: Router, context: NetworkContext, services: NetworkServices): void {
  deviceRoutes(route, context, services.devices, services.pollNow);
  inventoryRoutes(route, context);
  changeRoutes(route, context, services.engine);
  connectionRoutes(route, context, services.connections);
  trafficRoutes(route, context);
  labPresenceRoute(route);
}
