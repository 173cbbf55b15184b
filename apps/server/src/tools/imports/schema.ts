import type { CellError, Import, ImportKind, ImportRow } from '@atm-console/contract';
import type { Json } from '../../platform/store';

declare module '../../platform/store/schema' {
  interface Database {
    imports: {
      id: string;
      kind: ImportKind;
      file_name: string;
      created_by: string;
      created_at: string;
      /** Rises with each upload, whatever the host's clock does. */
      position: number;
      encoding: string | null;
      state: Import['state'];
      dry_run: 0 | 1;
      /** How many runs have been started. */
      runs: number;
      /** How many rows the latest run set out to do. */
      run_rows: number;
      warnings: Json<string[]>;
    };
    import_rows: {
      import_id: string;
      number: number;
      name: string;
      summary: string;
      search: string;
      action: ImportRow['action'];
      state: ImportRow['state'];
      errors: Json<CellError[]>;
      note: string | null;
      subject_id: string | null;
      change_id: string | null;
      /** Rows of one lane run one after another. */
      lane: string;
      /** Encrypted, since they may hold secrets, and kept only while the row has work to do. */
      sealed_cells: string | null;
    };
  }
}
