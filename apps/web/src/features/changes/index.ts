import type { Feature } from '../../components/feature';

export const changes: Feature = {};
