import type { Feature } from '../../components/feature';

export const lane: Feature = {};
