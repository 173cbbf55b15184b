import type { Feature } from '../../components/feature';

export const addresses: Feature = {};
