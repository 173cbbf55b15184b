import type { DiscoverySearch, Finding } from '@atm-console/contract';
import type { Json } from '../../platform/store';

/** What a search learnt of one neighbour. Whether it is managed is looked up when it is shown. */
export interface Sighting extends Omit<Finding, 'id' | 'status' | 'deviceId'> {
  readonly status: Exclude<Finding['status'], 'managed'>;
}

declare module '../../platform/store/schema' {
  interface Database {
    discovery_ranges: {
      id: string;
      cidr: string;
      note: string;
      created_by: string;
      created_at: string;
    };
    /** Only the last search is kept. */
    discovery_searches: {
      id: string;
      device_id: string;
      started_by: string;
      started_at: string;
      state: DiscoverySearch['state'];
      problem: Json<string | null>;
    };
    discovery_findings: {
      id: string;
      search_id: string;
      position: number;
      data: Json<Sighting>;
    };
  }
}
