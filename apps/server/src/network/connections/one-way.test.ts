import { expect, test } from 'vitest';
import { tree, vc } from '../../testing/change-kinds';
import { shareConsole, startSite } from '../../testing/start-site';

shareConsole();

const VIDEO = { category: 'rtVbr', pcr: 9000, scr: 6000, mbs: 100 };

async function bookedOn(site, port) {
  const { items } = await site.must('GET', `/devices/${site.id}/ports?atm=true`);
  return [items[port - 1].atm.bookedIn, items[port - 1].atm.bookedOut];
}

test.each(['RFC 2515', 'RFC 1695 over v1', 'Xylan'])(
  'on %s a multipoint connection has no backward traffic unless it is asked for',
  async (agent) => {
    const site = await startSite(agent);
    const { id, reverseTraffic } = await site.create({
      ...tree(site),
      traffic: VIDEO,
      reverseTraffic: undefined,
    });
    expect(reverseTraffic).toEqual({ category: 'rtVbr', pcr: 0 });
    expect(await bookedOn(site, 3)).toEqual([0, 6000]);

    for (const traffic of [{ category: 'cbr', pcr: 500 }, { category: 'ubr' }]) {
      const edited = await site.must('PATCH', `/connections/${id}`, { traffic });
      expect([edited.traffic, edited.reverseTraffic]).toEqual([traffic, { ...traffic, pcr: 0 }]);
    }
    await site.must('PATCH', `/connections/${id}`, { traffic: VIDEO, reverseTraffic: VIDEO });
    expect(await bookedOn(site, 3)).toEqual([6000, 6000]);
    expect(await site.drift()).toEqual([]);
  },
);

test('any connection may have a backward rate of 0, but not a forward one', async () => {
  const site = await startSite();
  const none = { category: 'rtVbr', pcr: 0 };
  const refusal = async (contract) =>
    (await site.api('POST', '/connections', { ...vc(site), ...contract })).body.errors[0].field;
  expect(await refusal({ traffic: none, reverseTraffic: VIDEO })).toBe('traffic.pcr');
  expect(await refusal({ traffic: VIDEO, reverseTraffic: { ...VIDEO, pcr: 0 } })).toBe(
    'reverseTraffic.scr',
  );
  expect(await site.create({ ...vc(site), traffic: VIDEO, reverseTraffic: none })).toMatchObject({
    reverseTraffic: none,
  });
});
