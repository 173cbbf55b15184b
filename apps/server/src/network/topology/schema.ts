import type { Json } from '../../platform/store';
import type { Drawing, Hierarchy, NodeRecord, PnniMap, Report, TrunkRecord } from './model';

/** What one device says of the network. */
export interface ReportRow {
  device_id: string;
  fresh: 0 | 1;
  report: Json<Report>;
  report_digest: string;
  report_changed_at: string;
  map_fresh: 0 | 1;
  map: Json<PnniMap>;
  map_digest: string;
  map_changed_at: string;
  /** A digest of which nodes the map describes. */
  coverage: string;
}

export type GraphPart = NodeRecord | TrunkRecord | Hierarchy;

declare module '../../platform/store/schema' {
  interface Database {
    topology_reports: ReportRow;
    /** The merged graph. */
    topology_parts: { key: string; data: Json<GraphPart> };
    /** One row, which names the parts as they are now. */
    topology_head: { id: number; revision: string; wiring: string };
    /** A drawn trunk is deleted with a device at either end. */
    drawn_trunks: {
      id: string;
      from_device_id: string | null;
      to_device_id: string | null;
      data: Json<Drawing>;
    };
    map_positions: { node_id: string; x: number; y: number };
  }
}
