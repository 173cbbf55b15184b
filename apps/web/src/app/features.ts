import type { Feature } from '../components/feature';
import { alarms } from '../features/alarms';
import { changes } from '../features/changes';
import { connections } from '../features/connections';
import { counters } from '../features/counters';
import { devices } from '../features/devices';
import { drift } from '../features/drift';
import { idsl } from '../features/idsl';
import { imports } from '../features/imports';
import { inventory } from '../features/inventory';
import { lab } from '../features/lab';
import { notifications } from '../features/notifications';
import { overview } from '../features/overview';
import { settings } from '../features/settings';
import { tables } from '../features/tables';
import { traffic } from '../features/traffic';
import { traps } from '../features/traps';

/** Every feature of the app. Each says itself where its pages, tabs and cards go. */
export const features: Feature[] = [
  // In alphabetical order.
  alarms,
  changes,
  connections,
  counters,
  devices,
  drift,
  idsl,
  imports,
  inventory,
  lab,
  notifications,
  overview,
  settings,
  tables,
  traffic,
  traps,
];
