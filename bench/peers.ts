/** Net-SNMP's snmpbulkwalk and Prometheus's snmp_exporter, each reading all that a lab device has. */
import type { LabDevice } from '@atm-console/lab';
import type { MibTable, TableName } from '@atm-console/mib';
import { catalogue } from '@atm-console/mib/builtin';
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { promisify } from 'node:util';
import { freePort } from '../apps/server/src/testing/free-port';
import { cost, type Cost } from './support';

/** The lab cuts a reply to its packet size, so any count that fills a packet is as good as another. */
const REPETITIONS = 100;

export function bulkWalk({ host, port, snmp }: LabDevice): Promise<Cost> {
  const options = ['-v2c', '-c', snmp.community, '-On', '-m', '', `-Cr${REPETITIONS}`];
  const args = [...options, `${host}:${port}`, catalogue.oid('internet')];
  return cost('children', () => promisify(execFile)('snmpbulkwalk', args, { maxBuffer: 2 ** 30 }));
}

/** A metric for each number in a table with a numeric index, as its generator would make. */
function metricsOf({ index, columns }: MibTable) {
  if (index.some(({ encoding }) => encoding !== 'integer')) return [];
  const indexes = index.map(({ object }) => ({ labelname: object.name, type: 'gauge' }));
  return columns
    .filter(({ syntax }) => /Integer|Counter|Gauge|TimeTicks/.test(syntax.type))
    .map(({ name, oid }) => ({ name, oid, type: 'gauge', help: name, indexes }));
}

export async function scrape(device: LabDevice): Promise<Cost> {
  const tables = catalogue.tables.filter(
    ({ name, index }) => index.length > 0 && device.rows(name as TableName).length > 0,
  );
  const module = {
    walk: tables.map(({ oid }) => oid),
    metrics: tables.flatMap(metricsOf),
    max_repetitions: REPETITIONS,
    auth: { community: device.snmp.community },
  };
  const dir = await mkdtemp(join(tmpdir(), 'atm-console-bench-'));
  await writeFile(join(dir, 'snmp.yml'), JSON.stringify({ atm: module }));
  const address = `127.0.0.1:${await freePort()}`;
  const flags = [`--config.file=${join(dir, 'snmp.yml')}`, `--web.listen-address=${address}`];
  const exporter = spawn('prometheus-snmp-exporter', [...flags, '--log.level=error'], {
    stdio: 'inherit',
  });

  try {
    await once(exporter, 'spawn');
    while (!(await fetch(`http://${address}/`).catch(() => false)) && exporter.exitCode === null)
      await pause(50);
    return await cost(exporter.pid ?? 0, async () => {
      const url = `http://${address}/snmp?module=atm&target=${device.host}:${device.port}`;
      const text = await (await fetch(url, { headers: { 'accept-encoding': 'identity' } })).text();
      const vcls = text.match(/^atmVclOperStatus\{/gm)?.length;
      if (vcls !== device.rows('atmVclTable').length)
        throw new Error(`snmp_exporter failed: ${text.slice(0, 300)}`);
    });
  } finally {
    exporter.kill();
    await rm(dir, { recursive: true });
  }
}
