import type { Values } from '@atm-console/mib';
import { Refusal } from '../../snmp/agent/refusal';
import type { Edit, Table } from '../../snmp/agent/table';
import type { Chassis } from '../../equipment/chassis';
import {
  asClassic,
  type Contract,
  contractOf,
  flawIn,
  isKnownType,
  parametersOf,
  QOS_CLASSES,
  signature,
} from './contract';
import type { Dialect } from './dialect';

const PARAMETERS = [1, 2, 3, 4, 5];

/** Xylan keeps the indexes above this for itself. The lab's other switches start theirs there. */
export const LAST_MANAGED_INDEX = 16_000;

class Counts extends Map<number, number> {
  of(key: number): number {
    return this.get(key) ?? 0;
  }

  add(key: number, change: number): void {
    this.set(key, this.of(key) + change);
  }
}

/** The traffic descriptor table. */
export class Descriptors {
  readonly table: Table;
  private readonly dialect: Dialect;
  private readonly status: string;
  private readonly contracts = new Map<number, Contract>();
  private readonly references = new Counts();
  /** The rows that the switch made for incoming calls, by signature, and the calls on each. */
  private readonly signalled = new Map<string, number>();
  private readonly calls = new Counts();

  constructor({ view }: Chassis, dialect: Dialect, highestIndex = Infinity) {
    const { prefix, classic } = dialect;
    this.dialect = dialect;
    this.status = `${prefix}TrafficDescrRowStatus`;
    this.table = view.add(`${prefix}TrafficDescrParamTable`, {
      omit: classic ? ['atmServiceCategory', 'atmTrafficFrameDiscard'] : [],
      lifecycle: dialect.lifecycle(this.status),
      ready: (values) => `${prefix}TrafficDescrType` in values,
      configured: ({ index: [index = 0] }) =>
        !this.calls.has(index) || this.references.of(index) > this.calls.of(index),
      enforce: (edit) => this.enforce(edit, highestIndex),
      tally: ({ index: [index = 0], values }, sign) => {
        if (sign < 0 || values[this.status] !== 'active') this.contracts.delete(index);
        else this.contracts.set(index, this.contractIn(values));
      },
    });
  }

  /** Undefined unless the row is active. */
  contract(index: number): Contract | undefined {
    return this.contracts.get(index);
  }

  reference(index: number, sign: 1 | -1): void {
    this.references.add(index, sign);
  }

  /** The nearest that this agent can come to a contract. */
  adapt(contract: Contract): Contract {
    return this.dialect.classic ? asClassic(contract) : contract;
  }

  valuesFor(wanted: Contract): Values {
    const { prefix, classic } = this.dialect;
    const contract = this.adapt(wanted);
    return {
      [`${prefix}TrafficDescrType`]: this.dialect.typeValue(contract.type),
      ...Object.fromEntries(
        parametersOf(contract).map((value, i) => [this.parameter(i + 1), value]),
      ),
      [`${prefix}TrafficQoSClass`]: QOS_CLASSES[contract.category] ?? 0,
      ...(classic ? {} : { atmServiceCategory: contract.category }),
    };
  }

  /** A descriptor for an incoming call, to be handed back with `release`. */
  acquire(contract: Contract): number {
    let index = this.signalled.get(signature(contract));
    if (index === undefined) {
      for (index = LAST_MANAGED_INDEX + 1; this.table.get(String(index));) index++;
      this.signalled.set(signature(contract), index);
      this.table.put(String(index), { ...this.valuesFor(contract), [this.status]: 'active' });
    }
    this.calls.add(index, 1);
    return index;
  }

  release(index: number): void {
    this.calls.add(index, -1);
    this.sweep(index);
  }

  /** Removes a descriptor that the switch made, once nothing refers to it. */
  sweep(index: number): void {
    if (this.calls.get(index) !== 0 || this.references.of(index) > 0) return;
    this.calls.delete(index);
    for (const [key, held] of this.signalled) if (held === index) this.signalled.delete(key);
    this.table.remove(String(index));
  }

  private parameter(number: number): string {
    return `${this.dialect.prefix}TrafficDescrParam${number}`;
  }

  private contractIn(values: Values): Contract {
    const { prefix, classic } = this.dialect;
    const column = `${prefix}TrafficDescrType`;
    const type = this.dialect.typeName(values[column]);
    if (!isKnownType(type, classic)) {
      throw new Refusal('wrongValue', 'The agent has no such descriptor type', column);
    }
    const parameters = PARAMETERS.map((number) => Number(values[this.parameter(number)]));
    const category = classic ? undefined : String(values.atmServiceCategory);
    return contractOf(type, parameters, Number(values[`${prefix}TrafficQoSClass`]), category);
  }

  private enforce(
    { index: [index = 0], before, after, written }: Edit,
    highestIndex: number,
  ): void {
    if (index < 1 || index > highestIndex)
      throw new Refusal('noCreation', 'No descriptor has that index');
    const changed = Object.keys(written).find((column) => before?.[column] !== after?.[column]);
    if (changed && this.references.of(index) > 0) {
      throw new Refusal('inconsistentValue', 'A link uses the descriptor', changed);
    }
    if (!after || !(`${this.dialect.prefix}TrafficDescrType` in after)) return;
    const flaw = flawIn(this.contractIn(after));
    // A row that is being filled in column by column may be inconsistent on the way.
    if (flaw && after[this.status] === 'active') {
      const column = flaw.parameter ? this.parameter(flaw.parameter) : 'atmServiceCategory';
      throw new Refusal('inconsistentValue', flaw.reason, column);
    }
  }
}
