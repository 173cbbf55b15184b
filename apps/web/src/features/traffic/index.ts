import type { Feature } from '../../components/feature';

export const traffic: Feature = {};
