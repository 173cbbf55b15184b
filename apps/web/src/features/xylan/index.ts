import type { Feature } from '../../components/feature';

export const xylan: Feature = {};
