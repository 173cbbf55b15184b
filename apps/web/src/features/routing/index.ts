import type { Feature } from '../../components/feature';

export const routing: Feature = {};
