import type { MibObject } from './model';

export function isReadable({ access }: Pick<MibObject, 'access'>): boolean {
  return access === 'read-only' || access === 'read-write' || access === 'read-create';
}

export function isWritable({ access }: Pick<MibObject, 'access'>): boolean {
  return access === 'write-only' || access === 'read-write' || access === 'read-create';
}

/** Whether an object hands out an index, so that reading it may use the index up. */
export function isAllocator({ name }: Pick<MibObject, 'name'>): boolean {
  return /(IndexNext|NextIndex|NextId)$/.test(name);
}
