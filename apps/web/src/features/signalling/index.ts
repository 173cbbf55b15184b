import type { Feature } from '../../components/feature';

export const signalling: Feature = {};
