import type { ModuleText } from '@atm-console/mib/uploads';
import type { Json } from '../../platform/store';

export interface MibModuleRow {
  name: string;
  /** Where modules share a name or an OID, the lower has it. */
  position: number;
  uploaded_at: string;
  uploaded_by: string;
  /** The text, which is compiled again at each start. */
  data: Json<ModuleText>;
}

declare module '../../platform/store/schema' {
  interface Database {
    mib_modules: MibModuleRow;
  }
}
