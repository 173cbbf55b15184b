/** A vendor with none of ATM-MIB's tables. Its routes are one-way, and it has no table of links. */
import { descriptorFor } from '@atm-console/atm';
import { planByRows } from '../network/connections/planning/plan-circuit';
import { instanceOf, takePlace } from '../network/inventory/place';
import { readPorts } from '../network/inventory/read-ports';

const ROUTE_INDEX = ['InPort', 'InVpi', 'InVci', 'OutPort', 'OutVpi', 'OutVci'];

function table(name, arc, index, column) {
  const object = (suffix, syntax, access, parent, at, rest = '') =>
    `toy${name}${suffix} OBJECT-TYPE SYNTAX ${syntax} MAX-ACCESS ${access} STATUS current
       DESCRIPTION "For tests." ${rest} ::= { ${parent} ${at} }`;
  const [entry, all] = [`toy${name}Entry`, [...index, column, 'Status']];
  const syntaxOf = (one) => (one === 'Status' ? 'RowStatus' : 'Integer32');
  const accessOf = (one) => (index.includes(one) ? 'not-accessible' : 'read-create');
  const indexClause = `INDEX { ${index.map((one) => `toy${name}${one}`).join()} }`;
  return [
    object('Table', `SEQUENCE OF Toy${name}Entry`, 'not-accessible', 'toy', arc),
    object('Entry', `Toy${name}Entry`, 'not-accessible', `toy${name}Table`, 1, indexClause),
    `Toy${name}Entry ::= SEQUENCE { ${all.map((one) => `toy${name}${one} ${syntaxOf(one)}`).join()} }`,
    ...all.map((one, at) => object(one, syntaxOf(one), accessOf(one), entry, at + 1)),
  ].join('\n');
}

export const TOY_MIB = `TOY-MIB DEFINITIONS ::= BEGIN
IMPORTS OBJECT-TYPE, Integer32, enterprises FROM SNMPv2-SMI RowStatus FROM SNMPv2-TC;
toy OBJECT IDENTIFIER ::= { enterprises 32473 5 }
${table('Contract', 1, ['Index'], 'Pcr')}
${table('Route', 2, ROUTE_INDEX, 'Contract')}
END`;

/** One circuit between two ports: 1,000 cells a second one way, and 2,000 back. */
export const TOY_RECORDING = `1.3.6.1.2.1.1.3.0|67|900000
1.3.6.1.2.1.2.2.1.2.1|4|A1
1.3.6.1.2.1.2.2.1.2.2|4|A2
1.3.6.1.2.1.2.2.1.3.1|2|37
1.3.6.1.2.1.2.2.1.3.2|2|37
1.3.6.1.2.1.2.2.1.8.1|2|1
1.3.6.1.2.1.2.2.1.8.2|2|1
1.3.6.1.4.1.32473.5.1.1.2.1|2|1000
1.3.6.1.4.1.32473.5.1.1.2.2|2|2000
1.3.6.1.4.1.32473.5.1.1.3.1|2|1
1.3.6.1.4.1.32473.5.1.1.3.2|2|1
1.3.6.1.4.1.32473.5.2.1.7.1.0.40.2.0.50|2|1
1.3.6.1.4.1.32473.5.2.1.7.2.0.50.1.0.40|2|2
1.3.6.1.4.1.32473.5.2.1.8.1.0.40.2.0.50|2|1
1.3.6.1.4.1.32473.5.2.1.8.2.0.50.1.0.40|2|1
`;

const [CONTRACTS, ROUTES] = ['toyContractTable', 'toyRouteTable'];
const routeBetween = (from, to) => `${instanceOf(from)}.${instanceOf(to)}`;

async function read(snapshot) {
  const rowsOf = async (table) => (await snapshot.rows(table)).map((row) => ({ table, ...row }));
  const routes = new Map((await rowsOf(ROUTES)).map((row) => [row.instance, row]));
  const [links, crossConnects] = [[], []];

  for (const row of routes.values()) {
    const arcs = row.instance.split('.');
    const [from, to] = [takePlace(arcs, 1, 'vc'), takePlace(arcs, 1, 'vc')];
    const back = routes.get(routeBetween(to, from));
    const held = { row, otherRows: [back], active: true };
    const [receive, transmit] = [row, back].map(({ values }) => values.toyRouteContract);
    links.push({ ...held, place: from, oper: 'up', cast: 'p2p', joined: true, receive, transmit });
    const state = { enabled: true, lowToHigh: 'up', highToLow: 'up' };
    if (from.portKey < to.portKey) crossConnects.push({ ...held, ...state, low: from, high: to });
  }
  const descriptors = (await rowsOf(CONTRACTS)).map((row) => {
    const descriptor = descriptorFor({ category: 'cbr', pcr: row.values.toyContractPcr });
    return { ...descriptor, descriptor, row, active: true, index: Number(row.instance) };
  });
  const keysWithLinks = new Set(links.map(({ place }) => place.portKey));
  const ports = await readPorts(snapshot, { configured: new Map(), keysWithLinks });
  return { ports, descriptors, otherUses: [], links, crossConnects, softPvcs: [] };
}

const routePart = (instance, contract) => ({
  table: ROUTES,
  instance,
  name: `route ${instance}`,
  values: { toyRouteContract: contract, toyRouteStatus: 'active' },
});

const everything = () => [{ table: CONTRACTS }, { table: ROUTES }];

export const toy = {
  name: 'toy',
  recognise: (snapshot) => (snapshot.state(CONTRACTS)?.row_count ? toy : undefined),
  tables: {
    ...{ descriptors: [CONTRACTS], links: [ROUTES], crossConnects: [ROUTES] },
    ...{ ports: [], descriptorUsers: [], softPvcs: [], calls: [] },
  },
  watches: [{ table: ROUTES, columns: ['toyRouteStatus'] }],
  read,
  readsRowByRow: false,
  detailsOf: () => undefined,
  callPeers: async () => [],

  hasFixedPortKeys: false,
  descriptorFor: (traffic) => (traffic.category === 'cbr' ? descriptorFor(traffic) : undefined),
  translate: (descriptor) => descriptor,
  canHold: ({ category }) => category === 'cbr',
  whyNotAal: (type, deviceName) => `No link ends on ${deviceName}.`,

  portRows: () => [],
  linkRows: () => [],
  scopesAround: () => ({ scopes: everything() }),
  scopesOfDescriptorUse: everything,
  ...planByRows({
    descriptors: {
      table: CONTRACTS,
      columnsOf: ({ parameters: [pcr] }) => ({ toyContractPcr: pcr, toyContractStatus: 'active' }),
    },
    held: (inventory, from, { links }) =>
      links.map(({ row, receive }) => {
        const part = routePart(row.instance, receive);
        return { ...part, live: row.values, restorable: part.values };
      }),
    wanted: (circuit, { links: [near, far] }) => [
      routePart(routeBetween(near.place, far.place), near.receive),
      routePart(routeBetween(far.place, near.place), far.receive),
    ],
  }),
};
