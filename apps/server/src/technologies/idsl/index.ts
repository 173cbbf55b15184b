import type { DeviceServices } from '../../devices/management';
import type { AlarmRegistry } from '../../monitoring/alarms';
import type { TrapRegistry } from '../../monitoring/traps';
import type { Context } from '../../platform/context';
import type { Feature } from '../../platform/feature';
import type { RowPlanAmender } from '../../tools/tables';
import { IDSL_CONDITIONS, IDSL_PORTS } from './alarms';
import { pruneIntervals } from './history/repository';
import { findLines } from './lines/repository';
import { lineWriteRoutes, profileWriteRoutes, readRoutes } from './routes';
import { idslSubscriber } from './subscriber';
import { IDSL_TRAPS } from './traps';
import { createDiagnostics } from './writes/diagnostics';
import { objectionToRemoving } from './writes/time-limits';

export function createIdsl(
  context: Context,
  services: DeviceServices,
  { alarms, traps }: { alarms: AlarmRegistry; traps: TrapRegistry },
): Feature & { amendRowPlan: RowPlanAmender } {
  alarms.register({ conditions: IDSL_CONDITIONS, ports: IDSL_PORTS });
  traps.register(IDSL_TRAPS);
  const { recorder, poller, engine, devices } = services;
  const diagnostics = createDiagnostics(context, engine);
  context.jobs.sweep('diagnostics', () => diagnostics.resume());
  context.retention.keep('idsl', (before) => pruneIntervals(context.db, Date.parse(before)));
  devices.objectToRemoval((device) => objectionToRemoving(context.db, device));
  recorder.subscribe(
    idslSubscriber(context, (deviceId, scopes) => {
      poller
        .refresh(deviceId, scopes)
        .catch((err: unknown) => context.log.error({ err, deviceId }, 'A poll failed'));
    }),
  );

  return {
    routes(route) {
      readRoutes(route, context);
      lineWriteRoutes(route, context, engine, diagnostics);
      profileWriteRoutes(route, context, engine);
    },
    find: findLines,
    amendRowPlan: (plan, change) => diagnostics.limitRowEdit(plan, change),
    stop: () => diagnostics.stop(),
  };
}
