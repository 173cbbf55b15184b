import type { Feature } from '../../components/feature';

export const autoConfig: Feature = {};
