import type { Feature } from '../../components/feature';

export const mibs: Feature = {};
