import type { Feature } from '../../components/feature';

export const trace: Feature = {};
