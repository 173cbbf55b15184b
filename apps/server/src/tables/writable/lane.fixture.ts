import type { Samples } from './sample.fixture';

export const lane: Samples = { network: { devices: [] }, tables: {} };
