import type { Feature } from '../../components/feature';

export const iisp: Feature = {};
