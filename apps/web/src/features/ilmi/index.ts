import type { Feature } from '../../components/feature';

export const ilmi: Feature = {};
