import type { Role } from '@atm-console/contract';

declare module '../store/schema' {
  interface Database {
    users: {
      id: string;
      username: string;
      /** The name in lower case, by which it is unique and found. */
      search: string;
      role: Role;
      password_hash: string;
      created_at: string;
      last_login_at: string | null;
    };
    sessions: {
      secret_hash: string;
      user_id: string;
      last_used_at: string;
      expires_at: string;
    };
    tokens: {
      id: string;
      name: string;
      search: string;
      role: Role;
      secret_hash: string;
      /** The administrator whose authority it carries; null if that is the configured token's. */
      user_id: string | null;
      created_by: string;
      created_at: string;
      last_used_at: string | null;
      expires_at: string | null;
    };
  }
}
