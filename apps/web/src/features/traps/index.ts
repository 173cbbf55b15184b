import type { Feature } from '../../components/feature';

export const traps: Feature = {};
