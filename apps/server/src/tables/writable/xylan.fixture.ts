import type { Samples } from './sample.fixture';

export const xylan: Samples = { network: { devices: [] }, tables: {} };
