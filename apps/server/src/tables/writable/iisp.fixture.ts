import type { Samples } from './sample.fixture';

export const iisp: Samples = { network: { devices: [] }, tables: {} };
