import type { Feature } from '../components/feature';
import { devices } from '../features/devices';
import { imports } from '../features/imports';
import { inventory } from '../features/inventory';
import { overview } from '../features/overview';
import { settings } from '../features/settings';
import { tables } from '../features/tables';

/** Every feature of the app. Each says itself where its pages, tabs and cards go. */
export const features: Feature[] = [
  // In alphabetical order.
  devices,
  imports,
  inventory,
  overview,
  settings,
  tables,
];
