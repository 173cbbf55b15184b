import type { Feature } from '../../components/feature';

export const drift: Feature = {};
