/** Leads through every page, tab and section of the app, as its features declare them. */
import type { Page } from '@playwright/test';
import { features, pages } from '../../apps/web/src/app/features';
import { expect } from '../support/fixtures';

const CSV = `name,kind,from device,from port,from VPI/VCI,to port,to VPI/VCI,category
Depot,cross-connect,duluth-core,ATM1/1,9/500,ATM1/2,9/500,UBR
`;
const OPTIONAL_TAB = '/{-$tab}';
const DEVICE_ROUTE = `/devices/$id${OPTIONAL_TAB}`;

/** Addresses that stand for each route with a parameter, and for others in a second state. */
async function examples({ api, demo }): Promise<Record<string, string[]>> {
  const first = async (path: string) => (await api('GET', path)).body.items[0];
  const devices = (await api('GET', '/devices')).body.items;
  const idOf = (name: string) => devices.find((device) => device.name === name).id;
  const core = `/devices/${idOf('duluth-core')}`;
  const richestFirst = devices.toSorted((a, b) => b.tables.length - a.tables.length);

  await expect.poll(() => first('/alarms')).toBeDefined();
  const pvc = await first('/connections?kind=pvc');
  const softPvc = await first('/connections?kind=soft-pvc');
  const line = await first('/idsl/lines');
  const trunk = (await api('GET', '/topology')).body.links[0];
  const address = await first('/addresses?q=4000.0c80.0104');
  const edit = { values: { sysContact: `Desk ${Date.now()}` } };
  const { changeId } = (await api('PATCH', `${core}/tables/system/rows/0`, edit)).body;
  const edited = `/devices/${idOf('superior-campus')}`;
  await api('POST', '/lab/scenarios/outside-edit-superior-campus/trigger', {});
  await api('POST', `${edited}/poll`, {});
  const upload = await fetch(`${demo.url}/api/v1/imports?kind=connections`, {
    method: 'POST',
    headers: { authorization: `Bearer ${demo.adminToken}`, 'content-type': 'text/csv' },
    body: CSV,
  });

  const deviceTabs = features
    .flatMap((feature) => feature.deviceTabs ?? [])
    .map(({ id, when = () => true }) => `/devices/${richestFirst.find(when).id}/${id}`);
  return {
    '/alarms/$id': [`/alarms/${(await first('/alarms')).id}`],
    '/changes/$id': [`/changes/${changeId}`],
    '/connections/$id': [`/connections/${pvc.id}`, `/connections/${softPvc.id}`],
    [DEVICE_ROUTE]: [
      `${edited}/history`,
      ...deviceTabs,
      `${core}/ports?open=4`,
      `${core}/lane`,
      `${core}/tables?table=atmVclTable`,
      `/devices/${idOf('bemidji-iad')}/ilmi`,
    ],
    [`/elans/$name${OPTIONAL_TAB}`]: ['/elans/management'],
    '/idsl/$deviceId/$ifIndex': [`/idsl/${line.deviceId}/${line.ifIndex}`],
    '/idsl/$deviceId/$ifIndex/report': [`/idsl/${line.deviceId}/${line.ifIndex}/report`],
    [`/impact${OPTIONAL_TAB}`]: [`/impact/loss?trunkId=${trunk.id}`],
    '/import/$id': [`/import/${(await upload.json()).id}`],
    '/mibs': ['/mibs?node=atmVclAdminStatus'],
    '/routing': [`/routing?deviceId=${idOf('hibbing-dsl')}&address=${address.value}`],
    '/topology': [`/topology?trunk=${trunk.id}`],
    '/trace': [`/trace?connectionId=${pvc.id}`],
  };
}

/** Moves within the app, which costs a fraction of loading it anew. */
async function go(page: Page, address: string) {
  const title = page.getByRole('heading', { level: 1 });
  const push = (url: string) => page.evaluate((to) => history.pushState(null, '', to), url);
  // A page stays until the next one is ready, so a known one in between tells them apart.
  await push('/nowhere');
  await expect(title).toHaveText('Not found');
  await push(address);
  await expect(title).not.toHaveText('Not found');
  await expectLoaded(page);
}

async function expectLoaded(page: Page) {
  const loading = '[aria-label="Loading"], .mantine-Skeleton-root, [aria-busy="true"]';
  await page.waitForFunction((marks) => !document.querySelector(`main :is(${marks})`), loading);
  await expect(page.locator('#main')).not.toContainText(
    /could not be (loaded|shown)|has nothing of this kind/,
  );
}

const otherTabs = (page: Page) =>
  page
    .locator('nav[aria-label^="Tabs of"] a:not([aria-current])')
    .evaluateAll((links) => links.map((link) => link.getAttribute('href')));

/** Calls `look` at each section that was not `seen` on another device, or once if there are none. */
async function eachSection(
  page: Page,
  seen: Set<string>,
  look: (section: string) => Promise<void>,
) {
  const buttons = page.locator('nav[aria-label^="Parts of"] button');
  const sections = await buttons.evaluateAll((all) =>
    all.map((button) => `${button.closest('nav').ariaLabel}: ${button.textContent}`),
  );
  if (sections.length === 0) return look('');
  for (const [at, section] of sections.entries()) {
    if (seen.has(section)) continue;
    seen.add(section);
    // No pointer, which would leave something under it in its hover colours.
    await buttons.nth(at).dispatchEvent('click');
    await expect(buttons.nth(at)).toHaveAttribute('aria-current');
    await expectLoaded(page);
    await look(` (${section})`);
  }
}

/** Calls `look` at each stop, once it has loaded. The app must be open in `page`. */
export async function tour(
  page: Page,
  { api, demo, except = [] },
  look: (place: string) => Promise<void>,
) {
  const known = await examples({ api, demo });
  const routes = pages.map(({ path }) => path);
  const addressesOf = (route: string) => known[route] ?? [route.replace(OPTIONAL_TAB, '')];
  const unknown = routes.flatMap(addressesOf).filter((address) => address.includes('$'));
  expect(unknown, 'routes that need an example').toEqual([]);
  expect(routes).toEqual(expect.arrayContaining(Object.keys(known)));

  const seen = new Set<string>();
  async function visit(address: string) {
    await go(page, address);
    await eachSection(page, seen, (section) => look(address + section));
  }
  for (const route of routes.filter((one) => !except.includes(one))) {
    for (const address of addressesOf(route)) {
      await visit(address);
      // A device's tabs are among the examples, since no device has them all.
      if (route !== DEVICE_ROUTE) for (const tab of await otherTabs(page)) await visit(tab);
    }
  }
}
