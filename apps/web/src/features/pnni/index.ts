import type { Feature } from '../../components/feature';

export const pnni: Feature = {};
