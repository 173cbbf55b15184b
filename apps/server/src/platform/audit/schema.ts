import type { AuditEntry } from '@atm-console/contract';

declare module '../store/schema' {
  interface Database {
    audit: AuditEntry & { search: string };
  }
}
