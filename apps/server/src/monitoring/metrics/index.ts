import type { FastifyInstance } from 'fastify';
import { collectDefaultMetrics, Counter, Gauge, Registry } from 'prom-client';
import type { Agents } from '../../devices/registry';
import type { Context } from '../../platform/context';
import type { Traps } from '../traps';
import { clockMetric, deviceMetrics, storeMetrics, trapMetrics, type Metric } from './collect';

const PREFIX = 'atm_console_';

/** Event loop monitoring has a small cost and cannot be stopped, so it starts at the first scrape. */
let processRegistry: Registry | undefined;

/** Serves /metrics, which lies outside the API because that is where Prometheus looks. */
export function serveMetrics(app: FastifyInstance, context: Context, agents: Agents, traps: Traps) {
  const options = { config: { access: 'viewer' }, schema: { hide: true } } as const;

  app.get('/metrics', options, async (_request, reply) => {
    if (!processRegistry) collectDefaultMetrics({ register: (processRegistry = new Registry()) });
    const registry = Registry.merge([processRegistry]);
    const metrics = [
      ...(await storeMetrics(context.db)),
      ...(await deviceMetrics(context, agents)),
      ...trapMetrics(traps.counts()),
      clockMetric(context),
    ];
    metrics.forEach((metric) => register(registry, metric));
    return reply.type(registry.contentType).send(await registry.metrics());
  });
}

function register(registry: Registry, { name, help, samples }: Metric): void {
  // With no samples and no labels, prom-client would make up a 0.
  if (!samples[0]) return;
  const labelNames = Object.keys(samples[0][0]);
  const options = { name: PREFIX + name, help, labelNames, registers: [registry] };
  const metric = name.endsWith('_total') ? new Counter(options) : new Gauge(options);
  for (const [labels, value] of samples) metric.inc(labels, value);
}
