import { isReadable, isWritable } from './access';
import type { ObjectName } from './generated/names';
import type { MibObject, MibTable } from './model';

/** How a table's rows are made and removed: the status column, and the labels to set it to. */
export interface Lifecycle {
  readonly column: string;
  readonly destroy: string;
  /** Absent where a row cannot be kept out of service. */
  readonly inactive?: string;
  /** Present where one value makes a row, instead of RowStatus's two. */
  readonly create?: string;
  /** Present where every edit must be sent with this value. */
  readonly modify?: string;
}

/** Nothing if only the device makes and removes the table's rows. */
export function lifecycleOf(table: MibTable): Lifecycle | undefined {
  if (table.rowStatus) {
    return { column: table.rowStatus, inactive: 'notInService', destroy: 'destroy' };
  }
  if (table.index.length === 0) return undefined;
  for (const column of table.columns) {
    const lifecycle = isWritable(column) && (xylanStatus(column) ?? validity(column));
    if (lifecycle) return lifecycle;
  }
  return undefined;
}

function xylanStatus(object: MibObject): Lifecycle | undefined {
  if (!hasLabels(object, 'create', 'modify', 'delete', 'active')) return undefined;
  const inactive = hasLabels(object, 'notActive') && { inactive: 'notActive' };
  return {
    column: object.name,
    create: 'create',
    modify: 'modify',
    destroy: 'delete',
    ...inactive,
  };
}

/** The SMIv1 way, which ILMI keeps: a row is made by setting it valid. */
function validity(object: MibObject): Lifecycle | undefined {
  const isPair = Object.keys(object.syntax.enumeration ?? {}).length === 2;
  return isPair && hasLabels(object, 'valid', 'invalid')
    ? { column: object.name, create: 'valid', destroy: 'invalid' }
    : undefined;
}

/** Actions that nothing in their syntax gives away. */
const actions: ReadonlySet<string> = new Set([
  'xylnatmInterfaceClearPortStats',
  'xylnatmInterfaceClearChanStats',
  'xylnatmInterfaceClearSlotStats',
  'xylnatmTrafficShaperMemVpiOper',
] satisfies ObjectName[]);

const idleLabel = /^no-?(op|operation|action)$/i;

/** Whether setting an object starts something, so that it does not read back as it was set. */
export function isAction(object: MibObject): boolean {
  if (!isWritable(object)) return false;
  const labels = Object.keys(object.syntax.enumeration ?? {});
  return (
    !isReadable(object) || actions.has(object.name) || labels.some((each) => idleLabel.test(each))
  );
}

function hasLabels({ syntax: { enumeration = {} } }: MibObject, ...labels: string[]): boolean {
  return labels.every((label) => Object.hasOwn(enumeration, label));
}
