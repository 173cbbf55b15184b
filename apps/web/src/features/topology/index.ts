import type { Feature } from '../../components/feature';

export const topology: Feature = {};
