import type { Feature } from '../../components/feature';

export const alarms: Feature = {};
