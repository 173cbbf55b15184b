import type { Feature } from '../../components/feature';

export const impact: Feature = {};
