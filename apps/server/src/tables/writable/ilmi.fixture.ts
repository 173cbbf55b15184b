import type { Samples } from './sample.fixture';

export const ilmi: Samples = { network: { devices: [] }, tables: {} };
