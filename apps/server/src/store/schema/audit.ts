import type { AuditEntry } from '@atm-console/contract';

export type AuditTables = { audit: AuditEntry & { search: string } };
