import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { softPvcc, softPvpc, terminated, tree, vp } from '../apps/server/src/testing/change-kinds';
import { AGENTS } from '../apps/server/src/testing/site';
import { shareConsole, startSite } from '../apps/server/src/testing/start-site';

shareConsole();

const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** Has `sh` run a request's previewed commands, as an operator who pasted them would. */
async function runPreview(site, method, path, body) {
  const { steps } = await site.must(method, `${path}?dryRun=true`, body);
  // Net-SNMP's own time-out of 1 s is too short for a busy machine.
  const patient = 'snmpset() { command snmpset -t 60 "$@"; }';
  const script = [patient, ...steps.flatMap(({ commands }) => commands)].join('\n');
  const env = { PATH: process.env.PATH, COMMUNITY: site.device.snmp.writeCommunity };
  await promisify(execFile)('sh', ['-e', '-c', script], { cwd: ROOT, env });
}

/** Leaves out who made a connection, and when. */
const outline = ({ id, changeId, origin, createdAt, polledAt, ...connection }) => connection;

test.each(AGENTS)('on %s the previewed commands make what the console makes', async (agent) => {
  const site = await startSite(agent);
  const pristine = site.device.configuration();
  const others = (await site.connections()).map(({ id }) => id);
  const found = async () => {
    await site.poll();
    return (await site.connections()).filter(({ id }) => !others.includes(id));
  };

  for (const body of [vp, tree, terminated, ...(agent === 'Xylan' ? [] : [softPvcc, softPvpc])]) {
    const { id } = await site.create(body(site));
    const byConsole = await found();
    await runPreview(site, 'DELETE', `/connections/${id}`);
    expect(site.device.configuration()).toEqual(pristine);
    await site.must('DELETE', `/connections/${id}`);

    await runPreview(site, 'POST', '/connections', body(site));
    const byHand = await found();
    expect(byHand.map(outline)).toEqual(byConsole.map(outline));

    await site.must('DELETE', `/connections/${byHand[0].id}`);
    const table = `${site.prefix}TrafficDescrParamTable`;
    await site.must('DELETE', `/devices/${site.id}/tables/${table}/rows/2`);
  }
});

test('awkward text arrives as it was typed', async () => {
  const site = await startSite();
  const texts = [
    `it's "x"`,
    '$HOME `echo a` $(echo b)',
    '-v1',
    'a; b | c & d > e',
    '\\ * ! #',
    ' ',
    'Zürich',
    '=',
    '',
  ];
  for (const ifAlias of texts) {
    await runPreview(site, 'PATCH', `/devices/${site.id}/tables/ifXTable/rows/1`, {
      values: { ifAlias },
    });
    expect(site.device.rows('ifXTable')[0].values.ifAlias).toBe(ifAlias);
  }
});
