import type { Feature } from '../../components/feature';

export const idsl: Feature = {};
