import type { Feature } from '../../components/feature';

export const connections: Feature = {};
