import type { FastifyInstance } from 'fastify';
import { collectDefaultMetrics, Counter, Gauge, Registry } from 'prom-client';
import type { Context } from '../context';
import type { Agents } from '../devices/agents';
import type { Traps } from '../traps';
import { clockFigure, deviceFigures, storeFigures, trapFigures, type Figure } from './figures';

const PREFIX = 'atm_console_';

/** Watching the event loop costs a little and cannot be stopped, so it waits for a first scrape. */
let processRegistry: Registry | undefined;

/** Serves /metrics, which lies outside the API because that is where Prometheus looks. */
export function serveMetrics(app: FastifyInstance, context: Context, agents: Agents, traps: Traps) {
  const options = { config: { access: 'viewer' }, schema: { hide: true } } as const;

  app.get('/metrics', options, async (_request, reply) => {
    if (!processRegistry) collectDefaultMetrics({ register: (processRegistry = new Registry()) });
    const registry = Registry.merge([processRegistry]);
    const figures = [
      ...(await storeFigures(context.db)),
      ...(await deviceFigures(context, agents)),
      ...trapFigures(traps.counts()),
      clockFigure(context),
    ];
    figures.forEach((figure) => register(registry, figure));
    return reply.type(registry.contentType).send(await registry.metrics());
  });
}

function register(registry: Registry, { name, help, samples }: Figure): void {
  // With no samples and no labels, prom-client would make up a 0.
  if (!samples[0]) return;
  const labelNames = Object.keys(samples[0][0]);
  const options = { name: PREFIX + name, help, labelNames, registers: [registry] };
  const metric = name.endsWith('_total') ? new Counter(options) : new Gauge(options);
  for (const [labels, value] of samples) metric.inc(labels, value);
}
