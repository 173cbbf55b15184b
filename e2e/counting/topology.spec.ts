import { readFile } from 'node:fs/promises';
import { expect, expectAccessible, test } from '../support/fixtures';

const canvas = (page) => page.getByRole('img', { name: /^Map of the network/ });
const details = (page) => page.getByRole('complementary');
const choose = (page, option) =>
  page.getByRole('radiogroup').getByText(option, { exact: true }).click();

async function openMap(page, search = '') {
  await page.goto(`/topology${search}`);
  await expect(canvas(page)).not.toHaveAttribute('aria-busy');
}

/** What Cytoscape draws: it keeps itself on its container. */
const drawn = (page) =>
  canvas(page).evaluate(({ _cyreg: { cy } }) => {
    const labelOnly = { includeNodes: false, includeEdges: false, includeOverlays: false };
    return cy.elements().map((element) => ({
      id: element.id(),
      label: element.data('label'),
      classes: element.classes(),
      position: element.isNode() ? { ...element.position() } : undefined,
      onScreen: element.isNode() ? element.renderedPosition() : element.renderedMidpoint(),
      labelBox: element.boundingBox({ ...labelOnly, includeLabels: true }),
    }));
  });
const find = async (page, label) => (await drawn(page)).find((element) => element.label === label);
const places = async (page) =>
  Object.fromEntries((await drawn(page)).map(({ id, position }) => [id, position]));

function overlappingLabels(elements) {
  const labelled = elements.filter(({ label }) => label);
  const meet = (a, b) => a.x1 < b.x2 && b.x1 < a.x2 && a.y1 < b.y2 && b.y1 < a.y2;
  return labelled.flatMap((a, index) =>
    labelled
      .slice(0, index)
      .filter((b) => meet(a.labelBox, b.labelBox))
      .map((b) => `${a.label} and ${b.label}`),
  );
}

test('the demo’s map has its groups, and no label overlaps another', async ({ page, deviceId }) => {
  await openMap(page);
  const elements = await drawn(page);
  expect(elements.filter(({ classes }) => classes.includes('region'))).toHaveLength(3);
  expect(elements.filter(({ classes }) => classes.includes('unmanaged'))).toHaveLength(1);
  expect((await find(page, 'duluth-core')).labelBox.w).toBeGreaterThan(50);
  expect(overlappingLabels(elements)).toEqual([]);
  await expectAccessible(page);

  await choose(page, 'Load');
  await expect
    .poll(async () => (await drawn(page)).some(({ label }) => /%$/.test(label)))
    .toBe(true);
  expect(overlappingLabels(await drawn(page))).toEqual([]);

  await page.getByRole('button', { name: 'Collapse groups' }).click();
  await expect.poll(() => find(page, 'duluth-core')).toBeUndefined();
  await page.getByPlaceholder('Find a node').fill('duluth');
  await page.getByRole('option', { name: 'duluth-core' }).click();
  await expect(details(page)).toContainText('Leader');
  await expect.poll(async () => (await find(page, 'duluth-core'))?.classes).toContain('chosen');
  expect(await find(page, 'hibbing-edge')).toBeUndefined();

  await details(page).getByRole('link', { name: 'Discover' }).click();
  await expect(page).toHaveURL(`/discovery?deviceId=${await deviceId('duluth-core')}`);
});

test('a moved node is still there after a reload, and the map is exported', async ({ page }) => {
  await openMap(page);
  const { id, position, onScreen } = await find(page, 'ely-edge');
  const { x, y } = await canvas(page).boundingBox();
  const saved = page.waitForResponse(
    (response) => response.request().postDataJSON()?.positions?.length === 1,
  );
  await page.mouse.move(x + onScreen.x, y + onScreen.y);
  await page.mouse.down();
  await page.mouse.move(x + onScreen.x - 40, y + onScreen.y, { steps: 4 });
  await page.mouse.up();
  await saved;

  const moved = await places(page);
  expect(moved[id].x).toBeLessThan(position.x - 20);
  await openMap(page);
  expect(await places(page)).toEqual(moved);

  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Image' }).click();
  const image = await readFile(await (await download).path());
  expect(image.toString('latin1', 1, 4)).toBe('PNG');
  expect(image.readUInt32BE(16)).toBeGreaterThan(1500);
});

test('a cut trunk goes down without a reload, and a soft PVC on it takes another way', async ({
  page,
  api,
}) => {
  const get = async (path) => (await api('GET', path)).body;
  const cut = (await get('/lab/scenarios')).items.find(({ kind }) => kind === 'trunk-cut');
  const { nodes, links } = await get('/topology');
  const { id: nodeId } = nodes.find(({ name }) => name === cut.deviceName);
  const trunk = links.find(({ from, to }) =>
    [from, to].some((end) => end.nodeId === nodeId && end.ifIndex === cut.ifIndex),
  );
  const trunksOf = async ({ id }) =>
    (await get(`/trace?connectionId=${id}`)).paths[0].steps.flatMap((step) => step.trunkId ?? []);

  let rider;
  for (const connection of (await get('/connections?kind=soft-pvc&state=up&limit=1000')).items) {
    if (!rider && (await trunksOf(connection)).includes(trunk.id)) rider = connection;
  }

  await openMap(page, `?trunk=${trunk.id}`);
  await expect(details(page)).toContainText('Two-way');
  await expect(details(page).getByRole('row', { name: /^CBR/ })).toHaveCount(2);
  const before = await places(page);

  await api('POST', `/lab/scenarios/${cut.id}/trigger`, {});
  await expect(details(page)).toContainText('is down');
  await expect(page.getByText('1 down')).toBeVisible();
  await expect.poll(async () => (await find(page, 'Down'))?.id).toBe(trunk.id);
  expect(await places(page)).toEqual(before);
  await expectAccessible(page);

  await expect(async () => {
    const way = await trunksOf(rider);
    expect(way).not.toContain(trunk.id);
    expect(way.length).toBeGreaterThan(1);
    expect((await get(`/connections/${rider.id}`)).state).toBe('up');
  }).toPass();

  await details(page).getByRole('button', { name: 'Dismiss' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Dismiss' }).click();
  await expect(page.getByText(`${links.length - 1} trunks`)).toBeVisible();
  await api('POST', `/lab/scenarios/${cut.id}/mend`, {});
  await expect(page.getByText(`${links.length} trunks`)).toBeVisible();
});

test('the lists do by keyboard what the map does, and a trunk can be drawn', async ({ page }) => {
  await page.goto('/topology?view=nodes');
  const hut = page.getByRole('link', { name: 'silver-bay-hut' }).first();
  await hut.press('Enter');
  await expect(details(page)).toBeFocused();
  await expect(details(page)).toContainText('0 trunks');
  await page.keyboard.press('Escape');
  await expect(hut).toBeFocused();

  await page.keyboard.press('Enter');
  await details(page).getByRole('button', { name: 'Draw a trunk' }).press('Enter');
  const dialog = page.getByRole('dialog');
  const pick = async (label, option) => {
    await dialog.getByLabel(label).first().click();
    await page.getByRole('option', { name: option }).first().click();
  };
  await pick('To node', 'two-harbors-edge');
  await pick('To port', 'ATM1/2');
  await dialog.getByRole('button', { name: 'Save' }).click();
  await expect(dialog).toContainText('Choose one of the ATM ports of silver-bay-hut.');
  await pick('From port', /./);
  await dialog.getByRole('button', { name: 'Save' }).click();
  await expect(details(page)).toContainText('silver-bay-hut – two-harbors-edge');

  await choose(page, 'Trunks');
  await expect(page.getByRole('row', { name: /silver-bay-hut/ })).toContainText('Drawn');
  await expectAccessible(page);

  await details(page).getByRole('button', { name: 'Delete' }).click();
  await dialog.getByRole('button', { name: 'Delete' }).click();
  await expect(page.getByRole('row', { name: /silver-bay-hut/ })).toHaveCount(0);
});
