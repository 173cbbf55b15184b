import { ROLES, type Caller, type Role } from '@atm-console/contract';
import { createContext, use } from 'react';

export const CallerContext = createContext<Caller | null>(null);

/** Who is logged in. Every page but the login page has someone. */
export function useCaller(): Caller {
  const caller = use(CallerContext);
  if (!caller) throw new Error('Nobody is logged in.');
  return caller;
}

/** Whether the user has at least this role. Offer nothing that they cannot do. */
export function useCan(role: Role): boolean {
  return useRoleCheck()({ role });
}

/** A filter for things that may name the least role to which they are offered. */
export function useRoleCheck(): (offer: { role?: Role }) => boolean {
  const rank = ROLES.indexOf(useCaller().role);
  return ({ role = 'viewer' }) => rank >= ROLES.indexOf(role);
}
