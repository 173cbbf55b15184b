/** Every kind of change that the console makes, for the tests that put a fault in each. */
import type { TableName } from '@atm-console/mib';
import { catalogue } from '@atm-console/mib/builtin';
import { SHARED, type Agent, type Request, type Site } from './site';

interface ChangeKind {
  readonly name: string;
  readonly notOn: readonly Agent[];
  /** Puts the site in the state from which the change starts, and returns its request. */
  arrange(site: Site): Request | Promise<Request>;
}

type Body = (site: Site) => object;

/** One direction shares the other customer's descriptor, and one needs its own. */
const MIXED = { traffic: SHARED, reverseTraffic: { category: 'cbr', pcr: 300 } };
const OWN = { traffic: { category: 'nrtVbr', pcr: 4000, scr: 2000, mbs: 100 } };

const circuit = (kind: string, level: string, ends: object, traffic: object = MIXED) => ({
  kind,
  level,
  ...ends,
  ...traffic,
});

export const vc: Body = (s) =>
  circuit('cross-connect', 'vc', { from: s.end(2, 0, 100), to: s.end(1, 0, 101) });
export const vp: Body = (s) =>
  circuit('cross-connect', 'vp', { from: s.end(1, 5), to: s.end(2, 6) }, OWN);
export const tree: Body = (s) =>
  circuit('cross-connect', 'vc', {
    from: s.end(2, 0, 100),
    leaves: [s.end(1, 0, 101), s.end(3, 0, 102)],
  });
const pathTree: Body = (s) =>
  circuit('cross-connect', 'vp', { from: s.end(2, 5), leaves: [s.end(1, 6), s.end(3, 7)] }, OWN);
export const terminated: Body = (s) => {
  const aal = { type: 'aal5', encapsulation: 'vcMultiplexRoutedProtocol', sduSize: 1500 };
  return circuit('terminated', 'vc', { from: s.end(1, 0, 100), aal }, OWN);
};

const far = (s: Site, port: number, vpi?: number, vci?: number) => ({
  atmAddress: s.farAddress(port),
  vpi,
  vci,
});
export const softPvcc: Body = (s) =>
  circuit('soft-pvc', 'vc', { from: s.end(1, 0, 100), to: far(s, 1, 2, 200) });
export const softPvpc: Body = (s) =>
  circuit('soft-pvc', 'vp', { from: s.end(1, 5), to: far(s, 1, 7), retry: { limit: 5 } }, OWN);
export const openSoftPvcc: Body = (s) =>
  circuit('soft-pvc', 'vc', { from: s.end(1, 0, 100), to: far(s, 1) });
export const softTree: Body = (s) =>
  circuit('soft-pvc', 'vc', { from: s.end(1, 0, 100), leaves: [far(s, 1, 2, 200), far(s, 2)] });

const unanswered: Body = (s) => ({
  ...softPvcc(s),
  to: { atmAddress: '39'.padEnd(40, '0') },
});

/** Removes a row as another manager would. */
export function destroy({ device, prefix }: Site, table: string, instance: string): void {
  const status = catalogue
    .table(table as TableName)
    .columns.find(({ name }) => name.endsWith('RowStatus'));
  const values = { [status?.name ?? '']: prefix === 'atmx' ? 'delete' : 'destroy' };
  device.write(table as TableName, instance, values);
}

/** Makes a VCL on descriptor 1, which is the other customer's, as another manager would. */
export function writeLink({ device, prefix }: Site, instance: string, more: object = {}): void {
  const write = (values: object) => device.write(`${prefix}VclTable`, instance, { ...values });
  const status = `${prefix}VclRowStatus`;
  const columns = {
    [`${prefix}VclReceiveTrafficDescrIndex`]: 1,
    [`${prefix}VclTransmitTrafficDescrIndex`]: 1,
    ...more,
  };
  if (device.spec.kind === 'xylan-switch') return write({ ...columns, [status]: 'create' });
  if (!('rowCreation' in device.spec) || device.spec.rowCreation !== 'createAndWait')
    return write({ ...columns, [status]: 'createAndGo' });
  write({ ...columns, [status]: 'createAndWait' });
  write({ [status]: 'active' });
}

/** Removes the cross-connects that have this link, as another manager would. */
export function unjoin(site: Site, link: string): void {
  const table = `${site.prefix}VcCrossConnectTable` as const;
  const joins = site.device.rows(table).filter((row) => `.${row.instance}.`.includes(`.${link}.`));
  for (const { instance } of joins.reverse()) destroy(site, table, instance);
}

const creating = (body: Body) => (site: Site) => ['POST', '/connections', body(site)] as Request;

const on =
  (body: Body, method: Request[0], action: (site: Site) => string = () => '', payload?: Body) =>
  async (site: Site): Promise<Request> => {
    const { id } = await site.create(body(site));
    site.letCallsConnect();
    return [method, `/connections/${id}${action(site)}`, payload?.(site)];
  };
const post = (body: Body, action: string, payload?: Body) =>
  on(body, 'POST', () => `/${action}`, payload);
const patch = (body: Body, payload: Body) => on(body, 'PATCH', undefined, payload);

const whileDown =
  (body: Body, action: string, payload?: Body) =>
  async (site: Site): Promise<Request> => {
    const [, path] = await on(body, 'POST')(site);
    await site.must('POST', `${path}/take-down`);
    return ['POST', `${path}/${action}`, payload?.(site)];
  };

const repairing =
  (kind: string, body: Body | undefined, harm: (site: Site) => void) =>
  async (site: Site): Promise<Request> => {
    if (body) await site.create(body(site));
    harm(site);
    await site.poll();
    const drift = (await site.drift()).find((item) => item.kind === kind);
    return ['POST', `/drift/${drift?.id}/repair`];
  };

const dropLink = (port: number, vci: number) => (site: Site) =>
  destroy(site, `${site.prefix}VclTable`, site.link(port, 0, vci));

const ROW = '77';
const rowsPath = ({ id, prefix }: Site) =>
  `/devices/${id}/tables/${prefix}TrafficDescrParamTable/rows`;

function newRow(site: Site): Request {
  const { prefix } = site;
  const values = {
    [`${prefix}TrafficDescrParamIndex`]: Number(ROW),
    [`${prefix}TrafficDescrType`]:
      prefix === 'atmx' ? 'atmxNoClpNoScr' : catalogue.oid('atmNoClpNoScr'),
    [`${prefix}TrafficDescrParam1`]: 77,
  };
  return ['POST', rowsPath(site), { values }];
}

const onRow = (method: Request[0], payload?: Body) => async (site: Site) => {
  await site.must(...newRow(site));
  return [method, `${rowsPath(site)}/${ROW}`, payload?.(site)] as Request;
};

async function editCallRow(site: Site): Promise<Request> {
  await site.create(softPvcc(site));
  const path = `/devices/${site.id}/tables/atmSoftPVccTable/rows/${site.link(1, 0, 100)}.1`;
  return ['PATCH', path, { values: { atmSoftPVccRetryLimit: 9 } }];
}

const NO_CALLS: Agent[] = ['Xylan'];
const NO_ROOTS: Agent[] = [...NO_CALLS, 'RFC 1695 over v1'];
const NO_PAUSE: Agent[] = [...NO_CALLS, 'createAndGo only'];

const kind = (name: string, arrange: ChangeKind['arrange'], notOn: Agent[] = []) => ({
  name,
  arrange,
  notOn,
});
const newLeaf: Body = (s) => ({ to: s.end(3, 0, 103) });

export const CHANGE_KINDS: readonly ChangeKind[] = [
  kind('create a VC cross-connect', creating(vc)),
  kind('create a VP cross-connect', creating(vp)),
  kind('create a multipoint cross-connect', creating(tree)),
  kind('create a terminated VCL', creating(terminated)),
  kind('add a leaf', post(tree, 'leaves', newLeaf)),
  kind('add a leaf while down', whileDown(tree, 'leaves', newLeaf)),
  kind(
    'drop the first leaf',
    on(tree, 'DELETE', (s) => `/leaves/${s.link(1, 0, 101)}`),
  ),
  kind('take a cross-connect down', post(tree, 'take-down')),
  kind('bring a cross-connect up', whileDown(vp, 'bring-up')),
  kind('take a terminated VCL down', post(terminated, 'take-down')),
  kind(
    'change the traffic of a cross-connect',
    patch(vp, () => MIXED),
  ),
  kind(
    'change an AAL',
    patch(terminated, () => ({ aal: { type: 'aal1' } })),
  ),
  kind('delete a cross-connect', on(vc, 'DELETE')),
  kind('delete a multipoint cross-connect', on(tree, 'DELETE')),

  kind('create a soft PVCC', creating(softPvcc), NO_CALLS),
  kind('create a soft PVPC', creating(softPvpc), NO_CALLS),
  kind('create a multipoint soft PVC', creating(softTree), NO_ROOTS),
  kind('create a soft PVC whose far switch chooses', creating(openSoftPvcc), NO_CALLS),
  kind(
    'add a leaf to a soft PVC',
    post(softTree, 'leaves', (s) => ({ to: far(s, 3, 2, 201) })),
    NO_ROOTS,
  ),
  kind(
    'drop a leaf of a soft PVC',
    on(softTree, 'DELETE', () => '/leaves/1'),
    NO_ROOTS,
  ),
  kind('take a soft PVC down', post(softPvcc, 'take-down'), NO_CALLS),
  kind('bring a soft PVC up', whileDown(softPvpc, 'bring-up'), NO_CALLS),
  kind(
    'change the traffic of a soft PVC',
    patch(softPvcc, () => OWN),
    NO_CALLS,
  ),
  kind(
    'retarget a soft PVC that never connected',
    patch(unanswered, (s) => ({ to: far(s, 2, 3, 300) })),
    NO_CALLS,
  ),
  kind('restart a soft PVC', post(softPvcc, 'restart'), NO_CALLS),
  kind('delete a soft PVC', on(softPvpc, 'DELETE'), NO_CALLS),

  kind(
    'repair a half-present cross-connect',
    repairing('half-present', vc, (site) => {
      unjoin(site, site.link(2, 0, 100));
      dropLink(2, 100)(site);
    }),
  ),
  kind(
    'remove an orphan link',
    repairing('orphan-link', undefined, (site) => writeLink(site, site.link(3, 0, 300))),
  ),
  kind('remove an orphan descriptor', repairing('orphan-descriptor', terminated, dropLink(1, 100))),

  kind('create a row', newRow),
  kind(
    'edit a row',
    onRow('PATCH', ({ prefix }) => ({ values: { [`${prefix}TrafficDescrParam1`]: 78 } })),
  ),
  kind('delete a row', onRow('DELETE')),
  kind('edit the row of an active soft PVC', editCallRow, NO_PAUSE),
  kind('create a multipoint VP cross-connect', creating(pathTree)),
];

export const kindsOn = (agent: Agent) => CHANGE_KINDS.filter(({ notOn }) => !notOn.includes(agent));

/** Removes, through the console, whatever the kinds of change make. */
export async function tidy(site: Site): Promise<void> {
  const made = (await site.connections()).filter(({ origin }) => origin === 'console');
  for (const { id } of made) await site.must('DELETE', `/connections/${id}`);
  const rows = site.device.rows(`${site.prefix}TrafficDescrParamTable`);
  if (rows.some(({ instance }) => instance === ROW))
    await site.must('DELETE', `${rowsPath(site)}/${ROW}`);
}
