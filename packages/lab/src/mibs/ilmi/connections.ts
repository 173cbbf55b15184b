/** The VPC and VCC groups, their ABR groups, and the traps that tell of a change in them. */
import type { Values } from '@atm-console/mib';
import type { Table } from '../../snmp/agent/table';
import type { Trap } from '../../snmp/agent/traps';
import { type Contract, equalContracts } from '../switching/contract';
import type { Chassis } from '../../equipment/chassis';
import { abrValuesOf, attributesOf, type Group } from './connection-values';
import { addTable, isUni31 } from './editions';
import { type Connection, connectionKey, type Entity } from './entity';

type Identifier = Pick<Connection, 'vpi' | 'vci'>;

/** Signalling and ILMI itself, which the VCC table lists beside the provisioned channels. */
const RESERVED_VCIS = [5, 16];
/** A message of 484 octets fills 11 cells. */
const RESERVED_BURST = 11;
/** What a device restores as it boots is no news, because ILMI is not yet up to tell of it. */
const START_UP_MS = 1000;

const groupOf = ({ vci }: Identifier): Group => (vci === undefined ? 'atmfVpc' : 'atmfVcc');
const stateOf = (up: boolean | undefined) => (up ? 'localUpEnd2endUnknown' : 'localDown');

export class ConnectionTables {
  private readonly chassis: Chassis;
  private readonly tables: Record<Group, { readonly main: Table; readonly abr: Table }>;

  constructor(chassis: Chassis, entities: readonly Entity[]) {
    const tablesOf = (group: Group) => ({
      main: addTable(chassis, `${group}Table`),
      abr: addTable(chassis, `${group}AbrTable`),
    });
    this.chassis = chassis;
    this.tables = { atmfVpc: tablesOf('atmfVpc'), atmfVcc: tablesOf('atmfVcc') };
    for (const entity of entities) {
      entity.follow((anew) => {
        if (anew) for (const vci of RESERVED_VCIS) this.show(entity, { vpi: 0, vci });
      });
    }
  }

  /** Says what a port now has at a VPI/VCI, if anything. */
  set(entity: Entity, place: Identifier, after: Connection | undefined): void {
    const key = connectionKey(place);
    const before = entity.connections.get(key);
    const isAlike = before && after ? equalContracts(before, after) : before === after;
    if (isAlike && before?.up === after?.up) return;

    if (after) entity.connections.set(key, after);
    else entity.connections.delete(key);
    this.show(entity, place);
    const isRunning = entity.port.up && this.chassis.now() - this.chassis.bootedAt >= START_UP_MS;
    if (isRunning && !isAlike) this.chassis.hardware.notify(changeTrap(entity, place, after));
    entity.announce();
  }

  private show(entity: Entity, place: Identifier): void {
    const group = groupOf(place);
    const { main, abr } = this.tables[group];
    const instance = `${entity.index}.${connectionKey(place)}`;
    const connection = entity.connections.get(connectionKey(place)) ?? reserved(entity, place);
    const line = { lineRate: entity.port.cellRate, uni31: isUni31(this.chassis) };
    const write = (table: Table, values: Values | undefined) =>
      values ? table.put(instance, values) : table.remove(instance);

    write(
      main,
      connection && {
        ...attributesOf(group, connection, line),
        [`${group}OperStatus`]: stateOf(connection.up),
      },
    );
    const source = connection?.transmit;
    write(abr, source?.category === 'abr' ? abrValuesOf(group, source) : undefined);
  }
}

function reserved({ port }: Entity, { vpi, vci }: Identifier): Connection | undefined {
  if (vpi !== 0 || !RESERVED_VCIS.includes(vci ?? 0)) return undefined;
  const contract: Contract = {
    type: 'atmNoClpScr',
    category: 'nrtVbr',
    pcr: Math.ceil(port.cellRate / 20),
    scr: Math.ceil(port.cellRate / 100),
    mbs: RESERVED_BURST,
  };
  return { vpi, vci, up: port.up, receive: contract, transmit: contract };
}

function changeTrap({ index }: Entity, place: Identifier, now: Connection | undefined): Trap {
  const { vpi, vci } = place;
  const instance = `${index}.${connectionKey(place)}`;
  const state = now ? stateOf(now.up) : 'unknown';
  if (vci === undefined) {
    return {
      name: 'atmfVpcChange',
      objects: [
        ['atmfVpcPortIndex', instance, index],
        ['atmfVpcVpi', instance, vpi],
        ['atmfVpcOperStatus', instance, state],
      ],
    };
  }
  return {
    name: 'atmfVccChange',
    objects: [
      ['atmfVccPortIndex', instance, index],
      ['atmfVccVci', instance, vci],
      ['atmfVccVpi', instance, vpi],
      ['atmfVccOperStatus', instance, state],
    ],
  };
}
