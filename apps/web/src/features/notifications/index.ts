import type { Feature } from '../../components/feature';

export const notifications: Feature = {};
