import { expect, test } from 'vitest';
import { openSoftPvcc, softPvcc, softTree } from '../../testing/change-kinds';
import { shareConsole, startSite } from '../../testing/start-site';

shareConsole();

test.each([
  ['to a given link', softPvcc],
  ['whose far switch chose its link', openSoftPvcc],
  ['with two leaves', softTree],
])(
  'a soft PVC %s is taken down and brought up on an agent without notInService',
  async (_, body) => {
    const site = await startSite('createAndGo only');
    const far = await site.manageFar();
    const { id } = await site.create(body(site));
    const path = `/connections/${id}`;
    async function settled() {
      site.letCallsConnect();
      await site.poll();
      await far.poll();
      expect([...(await site.drift()), ...(await far.drift())]).toEqual([]);
      expect((await site.must('GET', '/alarms?cleared=false')).items).toEqual([]);
      return site.must('GET', path);
    }
    const targets = ({ leaves }) =>
      leaves.map(({ atmAddress, vpi, vci }) => [atmAddress, vpi, vci]);
    const working = await settled();

    const { digest } = await site.must('POST', `${path}/take-down?dryRun=true`);
    await site.must('POST', `${path}/take-down?reviewed=${digest}`);
    expect(await settled()).toMatchObject({ state: 'disabled', drift: null });
    expect(site.device.rows('atmSoftPVccTable')).toEqual([]);
    expect((await site.api('POST', '/connections', body(site))).status).toBe(409);

    const traffic = { category: 'cbr', pcr: 700 };
    await site.must('PATCH', path, { traffic });
    await site.must('POST', `${path}/bring-up`);
    const again = await settled();
    expect(again).toMatchObject({ state: 'up', traffic });
    expect(targets(again)).toEqual(targets(working));
  },
);
