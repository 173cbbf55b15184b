import type { Dialect, Level } from './dialect';

export type LinkColumns = ReturnType<typeof linkColumns>;

/** The names of a VPL's or VCL's columns, by what they are for. */
export function linkColumns({ prefix }: Dialect, level: Level) {
  const link = `${prefix}${level}l` as const;
  return {
    table: `${link}Table`,
    status: `${link}RowStatus`,
    admin: `${link}AdminStatus`,
    oper: `${link}OperStatus`,
    lastChange: `${link}LastChange`,
    receive: `${link}ReceiveTrafficDescrIndex`,
    transmit: `${link}TransmitTrafficDescrIndex`,
    crossConnect: `${link}CrossConnectIdentifier`,
    castType: `${link}CastType`,
    kind: `${link}ConnKind`,
    aalType: `${prefix}VccAalType`,
    aal5: ['CpcsTransmitSduSize', 'CpcsReceiveSduSize', 'EncapsType'].map(
      (name) => `${prefix}VccAal5${name}`,
    ),
  } as const;
}
