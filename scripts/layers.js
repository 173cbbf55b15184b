// The order in which the parts of the server, the web app's kit and the lab may import each other.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './project.js';

/** A module imports only those before it, in its own layer and the layers above, so none is in a cycle. */
export const SERVER_LAYERS = {
  platform: [
    ...[
      'version',
      'words',
      'group-by',
      'nearest',
      'problem',
      'contributions',
      'uploaded-text',
      'clock',
      'settings',
      'store',
    ],
    ...[
      'events',
      'jobs',
      'eras',
      'retention',
      'context',
      'http',
      'auth',
      'audit',
      'app',
      'feature',
    ],
  ],
  devices: ['registry', 'polling', 'changes', 'management', 'mibs'],
  network: ['inventory', 'traffic', 'topology', 'routing', 'connections', 'trace', 'impact'],
  monitoring: ['alarms', 'notifications', 'counters', 'traps', 'clock-notice', 'metrics'],
  tools: ['records', 'tables', 'imports', 'discovery', 'search', 'addresses'],
  technologies: ['lines', 'signalling', 'pnni', 'ilmi', 'lane', 'idsl'],
};

/** The last layer. A vendor needs no entry here: it may import these, and no other vendor. */
const FOR_ALL_VENDORS = ['vendor.ts', 'standard'];

const COMPONENTS = ['ui', 'slots', 'chart', 'form', 'grid', 'change', 'network', 'mib', 'map'];

const LAB = [
  'simulation',
  'snmp',
  'spec',
  'equipment',
  'mibs',
  'runtime',
  'networks',
  'replay',
  'testing',
];
const LAB_MIBS = [
  'switching',
  'atm',
  'atm2',
  'pnni',
  'soft-pvc',
  'iisp',
  'ilmi',
  'auto-config',
  'lane',
  'idsl',
  'xylan',
];

const SERVER = 'apps/server/src';

const nameOf = (entry) => entry.replace(/\.ts$/, '');

const entriesOf = (folder) =>
  readdirSync(join(root, folder)).filter((entry) => !/\.(test|fixture)\.tsx?$/.test(entry));

/** The paths of a folder's entries, in the order of their names. One that has no place is an error. */
function inOrder(folder, names) {
  const entries = entriesOf(folder);
  const stray = entries.find((entry) => !names.includes(nameOf(entry)));
  if (stray) throw new Error(`Give ${folder}/${stray} its place in scripts/layers.js.`);
  return entries
    .toSorted((a, b) => names.indexOf(nameOf(a)) - names.indexOf(nameOf(b)))
    .map((entry) => `${folder}/${entry}`);
}

const ORDER = 'This import runs against the order of the layers in scripts/layers.js.';

/** Zones for import-x/no-restricted-paths, in which none of these paths imports a later one. */
function orderZones(paths) {
  return paths
    .slice(1)
    .map((from, at) => ({ from, target: paths.slice(0, at + 1), message: ORDER }));
}

function serverZones() {
  const vendors = entriesOf(`${SERVER}/vendors`)
    .filter((entry) => entry !== 'index.ts' && !FOR_ALL_VENDORS.includes(entry))
    .map((entry) => `${SERVER}/vendors/${entry}`);
  const modules = [
    ...Object.entries(SERVER_LAYERS).flatMap(([layer, names]) =>
      inOrder(`${SERVER}/${layer}`, names),
    ),
    ...FOR_ALL_VENDORS.map((entry) => `${SERVER}/vendors/${entry}`),
    ...vendors,
  ];
  const top = ['vendors/index.ts', 'services.ts', 'console.ts', 'cli', 'testing'];
  const paths = [...modules, ...top.map((entry) => `${SERVER}/${entry}`)];

  const entryZones = modules
    .filter((path) => !path.endsWith('.ts'))
    .map((from) => ({
      from,
      // Helpers for tests may look inside a module, as tests do.
      target: paths.slice(paths.indexOf(from) + 1, -1),
      except: ['./index.ts'],
      message: 'Import another module through its index.ts.',
    }));
  return [...orderZones(paths), ...orderZones(vendors.toReversed()), ...entryZones];
}

const labZones = (folder, names) =>
  orderZones(names.map((name) => join('packages/lab/src', folder, name)));

export const layerZones = [
  ...serverZones(),
  ...orderZones(inOrder('apps/web/src/components', COMPONENTS)),
  ...labZones('.', LAB),
  ...labZones('snmp', ['wire', 'agent']),
  ...labZones('mibs', LAB_MIBS),
];
