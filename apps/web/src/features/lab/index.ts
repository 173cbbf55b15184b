import type { Feature } from '../../components/feature';

export const lab: Feature = {};
