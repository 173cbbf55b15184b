import type { Feature } from '../components/feature';

/** Every feature of the app. Each says itself where its pages, tabs and cards go. */
export const features: Feature[] = [
  // One a line.
];
