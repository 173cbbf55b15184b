import type { Feature } from '../components/slots/feature';
import { addresses } from '../features/addresses';
import { alarms } from '../features/alarms';
import { apiReference } from '../features/api-reference';
import { audit } from '../features/audit';
import { changes } from '../features/changes';
import { connections } from '../features/connections';
import { counters } from '../features/counters';
import { devices } from '../features/devices';
import { discovery } from '../features/discovery';
import { drift } from '../features/drift';
import { handOver } from '../features/hand-over';
import { history } from '../features/history';
import { idsl } from '../features/idsl';
import { iisp } from '../features/iisp';
import { ilmi } from '../features/ilmi';
import { impact } from '../features/impact';
import { imports } from '../features/imports';
import { inventory } from '../features/inventory';
import { lab } from '../features/lab';
import { lane } from '../features/lane';
import { mibs } from '../features/mibs';
import { notifications } from '../features/notifications';
import { overview } from '../features/overview';
import { pnni } from '../features/pnni';
import { routing } from '../features/routing';
import { settings } from '../features/settings';
import { signalling } from '../features/signalling';
import { tables } from '../features/tables';
import { topology } from '../features/topology';
import { trace } from '../features/trace';
import { traffic } from '../features/traffic';
import { traps } from '../features/traps';
import { xylan } from '../features/xylan';

/** Every feature of the app. Each says itself where its pages, tabs and cards go. */
export const features: Feature[] = [
  // In alphabetical order.
  addresses,
  alarms,
  apiReference,
  audit,
  changes,
  connections,
  counters,
  devices,
  discovery,
  drift,
  handOver,
  history,
  idsl,
  iisp,
  ilmi,
  impact,
  imports,
  inventory,
  lab,
  lane,
  mibs,
  notifications,
  overview,
  pnni,
  routing,
  settings,
  signalling,
  tables,
  topology,
  trace,
  traffic,
  traps,
  xylan,
];

export const pages = features.flatMap((feature) => feature.pages ?? []);
