import type { MibTreeNode } from '@atm-console/contract';
import {
  IconBell,
  IconColumns,
  IconFolder,
  IconLayoutRows,
  IconPoint,
  IconTable,
  type Icon,
} from '@tabler/icons-react';
import { withSearch } from '../../components/ui/paths';

export const KINDS: Record<MibTreeNode['kind'], { label: string; icon: Icon }> = {
  branch: { label: 'Branch', icon: IconFolder },
  table: { label: 'Table', icon: IconTable },
  row: { label: 'Row', icon: IconLayoutRows },
  column: { label: 'Column', icon: IconColumns },
  scalar: { label: 'Scalar', icon: IconPoint },
  notification: { label: 'Trap', icon: IconBell },
};

/** The browser at a name or an OID. */
export function nodePath(node: string, device?: string): string {
  return withSearch('/mibs', { node, device });
}
