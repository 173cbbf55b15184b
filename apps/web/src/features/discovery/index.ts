import type { Feature } from '../../components/feature';

export const discovery: Feature = {};
