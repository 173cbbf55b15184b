import type { Feature } from '../../components/feature';

export const counters: Feature = {};
