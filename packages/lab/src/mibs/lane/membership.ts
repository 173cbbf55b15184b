import type { TableName, Values } from '@atm-console/mib';
import { seededFraction } from '../../simulation/seeded-fraction';
import { BROADCAST } from './addresses';
import { Counters } from './counters';
import type { Host } from './host';
import { busAddressOf } from './les-tables';
import type { Request } from './request';
import type { Member, Server } from './server';

interface JoiningClient {
  readonly host: Host;
  readonly lecIndex: number | undefined;
  readonly counters: Counters;
}

/** A LES that is given other terms starts afresh, without its clients. */
const termsOf = (les: Server) => {
  const { lesElanName, lesLanType, lesMaxFrameSize } = les.values;
  return [les.address, lesElanName, lesLanType, lesMaxFrameSize, busAddressOf(les)].join();
};

/** A client's time in an ELAN, and every row that tells of it on any device. */
export class Membership implements Member {
  readonly client: JoiningClient;
  readonly request: Request;
  readonly les: Server;
  readonly bus: Server;
  readonly lecId: number;
  readonly counters: Counters;
  readonly removals: (() => void)[] = [];
  private readonly activity: number;
  private readonly terms: string;

  constructor(client: JoiningClient, request: Request, les: Server, bus: Server) {
    this.client = client;
    this.request = request;
    this.les = les;
    this.bus = bus;
    this.terms = termsOf(les);
    this.counters = new Counters(les.host);
    this.activity = 0.3 + 1.4 * seededFraction(les.host.chassis.hardware.seed, request.address);
    this.lecId = freeId(les);

    this.enterAtServers();
    this.registerDestinations();
    this.cache(BROADCAST, bus.address);
    for (const other of les.members) {
      this.learnOf(other);
      other.learnOf(this);
    }
    les.members.add(this);
    bus.members.add(this);
    this.addActivity(this.activity);
  }

  /** Whether both servers still run as they did, within reach. */
  isServedBy(reachable: readonly Server[]): boolean {
    const { les, bus } = this;
    const areThere = reachable.includes(les) && reachable.includes(bus);
    return areThere && termsOf(les) === this.terms && busAddressOf(les) === bus.address;
  }

  /** Whether a manager has destroyed its row at either server. */
  get isEvicted(): boolean {
    const { les, bus, lecId, request } = this;
    const atBus = bus.host.active('busLecTable', bus.index);
    return (
      les.host.active('lesLecTable', les.index, lecId).length === 0 ||
      !atBus.some(({ values }) => values.busLecAtmAddr === request.address)
    );
  }

  end(): void {
    for (const remove of this.removals.splice(0)) remove();
    for (const server of [this.les, this.bus]) {
      server.members.delete(this);
      if (server.members.size === 0) server.dropSharedCircuit();
    }
    this.addActivity(-this.activity);
  }

  private addActivity(activity: number): void {
    for (const { counters } of [this, this.client, this.les, this.bus]) {
      counters.addActivity(activity);
    }
  }

  private place(host: Host, table: TableName, values: Values): void {
    this.removals.push(host.place(table, values));
  }

  private enterAtServers(): void {
    const { les, bus, lecId, request } = this;
    this.place(les.host, 'lesLecTable', {
      lesConfIndex: les.index,
      lesLecIndex: lecId,
      lesLecId: lecId,
      lesLecAtmAddr: request.address,
      lesLecProxy: String(request.proxy),
      lesLecCtlDirectVci: les.host.nextVci(),
      lesLecLastChange: les.host.chassis.uptime(),
      lesLecState: 'joinedLes',
    });
    this.place(bus.host, 'busLecTable', {
      busConfIndex: bus.index,
      busLecAtmAddr: request.address,
      busLecMcastSendVci: bus.host.nextVci(),
    });
    if (les.members.size === 0) {
      les.dropSharedCircuit = les.host.place('lesVccTable', {
        lesConfIndex: les.index,
        lesVccAtmIfIndex: 0,
        lesVccCtlDistVpi: 0,
        lesVccCtlDistVci: les.host.nextVci(),
      });
    }
    if (bus.members.size === 0) {
      bus.dropSharedCircuit = bus.host.place('busVccTable', {
        busConfIndex: bus.index,
        busVccAtmIfIndex: 0,
        busVccMtFwdVpi: 0,
        busVccMtFwdVci: bus.host.nextVci(),
      });
    }
  }

  private registerDestinations(): void {
    const { les, lecId } = this;
    const { address, mac, routeDescriptor } = this.request;
    this.place(les.host, 'lesLeArpMacTable', {
      lesConfIndex: les.index,
      lesLeArpMacAddr: mac,
      lesLeArpLecId: lecId,
      lesLeArpAtmAddr: address,
      lesLeArpEntryType: 'learnedViaControl',
    });
    this.placeAtClient('lecMacAddressTable', {
      lecMacAddress: mac,
      lecMacAddressAtmBinding: address,
    });
    if (!routeDescriptor) return;

    this.counters.count('lesLecInRegReq');
    this.place(les.host, 'lesLeArpRdTable', {
      lesConfIndex: les.index,
      lesLeArpRdSegId: routeDescriptor.segment,
      lesLeArpRdBridgeNum: routeDescriptor.bridge,
      lesLeArpRdLecId: lecId,
      lesLeArpRdAtmAddr: address,
      lesLeArpRdEntryType: 'learnedViaControl',
    });
    this.placeAtClient('lecRouteDescrTable', {
      lecRouteDescrSegmentID: routeDescriptor.segment,
      lecRouteDescrBridgeNumber: routeDescriptor.bridge,
      lecRouteDescrAtmBinding: address,
    });
  }

  /** A row of the client's own agent, if it has one. It lasts as long as `subject` does too. */
  placeAtClient(table: TableName, values: Values, subject: Member = this): void {
    const { host, lecIndex } = this.client;
    if (lecIndex === undefined) return;
    const remove = host.place(table, { lecIndex, ...values });
    for (const { removals } of new Set([this, subject])) removals.push(remove);
  }

  private cache(mac: string, address: string, subject?: Member): void {
    const entry = {
      leArpMacAddress: mac,
      leArpAtmAddress: address,
      leArpIsRemoteAddress: 'false',
      leArpEntryType: 'learnedViaControl',
    };
    this.placeAtClient('leArpTable', entry, subject);
  }

  learnOf(other: Member): void {
    const { mac, address, routeDescriptor } = other.request;
    this.cache(mac, address, other);
    if (!routeDescriptor) return;
    const entry = {
      leRDArpSegmentID: routeDescriptor.segment,
      leRDArpBridgeNumber: routeDescriptor.bridge,
      leRDArpAtmAddress: address,
      leRDArpEntryType: 'learnedViaControl',
    };
    this.placeAtClient('leRDArpTable', entry, other);
  }
}

function freeId({ host, index }: Server): number {
  let id = 1;
  while (host.table('lesLecTable')?.get(`${index}.${id}`)) id++;
  return id;
}
