import { expect, expectAccessible, test } from '../support/fixtures';

async function connectionNamed(api, name) {
  const { items } = (await api('GET', `/connections?q=${encodeURIComponent(name)}`)).body;
  return items.find((connection) => connection.name === name);
}

test('a trace shows every hop, and points at a trunk as soon as it is cut', async ({
  page,
  api,
}) => {
  const { id } = await connectionNamed(api, 'Lakes branch 1');
  await page.goto(`/connections/${id}`);
  const trace = page.getByRole('region', { name: 'Trace' });
  await expect(trace.getByText('Up from end to end, as observed on 3 devices.')).toBeVisible();
  await expect(trace.getByRole('listitem')).toHaveText([
    /duluth-core/,
    /Trunk/,
    /cloquet-core/,
    /Trunk/,
    /brainerd-edge/,
  ]);

  const { items } = (await api('GET', '/lab/scenarios')).body;
  const cut = items.find((scenario) => scenario.id.startsWith('trunk-cut'));
  await api('POST', `/lab/scenarios/${cut.id}/trigger`);
  await expect(trace.getByText('Broken between cloquet-core and brainerd-edge')).toBeVisible();

  await trace.getByRole('link', { name: 'Show on the map' }).click();
  await expect(page.getByRole('region', { name: 'On the map' })).toBeVisible();
  await expectAccessible(page);
  await api('POST', `/lab/scenarios/${cut.id}/mend`);
  await expect(page.getByText('Up from end to end')).toBeVisible();
});

test('a trace starts from any link', async ({ page, deviceId }) => {
  await page.goto(`/devices/${await deviceId('cloquet-core')}/vcls?q=Lakes+branch+1`);
  await page.getByRole('row').nth(1).getByRole('button').first().click();
  await page.getByRole('link', { name: 'Trace it from end to end' }).click();
  await expect(page.getByRole('list', { name: 'Hops' })).toContainText('brainerd-edge');
});

test('single points of failure lead to what they carry, and idle circuits are kept apart from uncounted ones', async ({
  page,
}) => {
  await page.goto('/impact/weak-points');
  await page.getByRole('link', { name: /– .*ely-edge|ely-edge.* –/ }).click();
  await expect(page.getByRole('row', { name: /Ely voice trunk 1/ })).toContainText('Stranded');

  await page.goto('/impact/idle?days=0');
  await expect(page.getByRole('row', { name: /or earlier/ }).first()).toBeVisible({
    timeout: 60_000,
  });
  await page.getByRole('button', { name: 'Without counters' }).click();
  await expect(page.getByText('may be busy or idle')).toBeVisible();
  await expectAccessible(page);
});
