import type { TableName } from '@atm-console/mib';
import type { Table } from '../../snmp/agent/table';
import type { MibView } from '../../snmp/agent/view';
import type { Offer } from '../ilmi/entity';
import type { Aal, OfferSpec } from '../../spec/auto-config';

/** The first of each is the profile itself, and the others add to it. */
export const PROFILE_TABLES = {
  aal1: ['atmfAAL1ProfileTable'],
  aal2: ['atmfAAL2CommonProfileTable', 'atmfAAL2TrunkingProfileTable', 'atmfAAL2LESProfileTable'],
  aal34: ['atmfAAL34ProfileTable'],
  aal5: ['atmfAAL5ProfileTable', 'atmfAAL5ProfileExtensionTable'],
} as const satisfies Record<Aal, readonly TableName[]>;

const CONFORMANCE = { cbr: 'cbr1', rtVbr: 'vbr1', nrtVbr: 'vbr1', abr: 'abr', ubr: 'ubr1' };
const NO_PROTOCOL = '00';
const SINGLE_LATENCY = 0;

/** Equal services share a row, and so do equal profiles. */
export function numbered(offers: readonly OfferSpec[]): Offer[] {
  const seen = new Map<string, string[]>();
  const indexOf = (kind: string, thing: unknown) => {
    const known = seen.get(kind) ?? [];
    seen.set(kind, known);
    return known.indexOf(JSON.stringify(thing)) + 1 || known.push(JSON.stringify(thing));
  };
  return offers.map((offer) => ({
    ...offer,
    serviceIndex: indexOf('service', offer.service),
    profileIndex: offer.aal && offer.profile ? indexOf(offer.aal, offer.profile) : 0,
  }));
}

export const instanceOf = (portIndex: number, { vpi, vci = 0 }: Offer): string =>
  `${portIndex}.${vpi}.${vci}`;

/** The tables of ATM-FORUM-AUTO-CONFIG. */
export class OfferTables {
  private readonly services: Table;
  private readonly connections: Table;
  private readonly profiles: readonly Table[];

  constructor(view: MibView) {
    this.services = view.add('atmfAtmServiceTypeTable');
    view.add('atmfAtmServiceTypeExtensionTable', { rowsOf: this.services });
    this.connections = view.add('atmfAtmServiceConnInfoTable');
    view.add('atmfAtmServiceConnInfoExtensionTable', { rowsOf: this.connections });
    this.profiles = Object.values(PROFILE_TABLES).flatMap((names) =>
      names.map((name) => view.add(name)),
    );
  }

  /** Puts these in place of a port's offers. Services and profiles stay when nothing uses them. */
  show(portIndex: number, offers: readonly Offer[]): void {
    for (const { instance } of this.connections.under([portIndex]))
      this.connections.remove(instance);
    for (const offer of offers) {
      this.showService(offer);
      this.showProfile(offer);
      this.connections.put(instanceOf(portIndex, offer), {
        atmfAtmServiceSignalId: offer.vci === undefined ? 'vpCI' : 'vcCI',
        atmfAtmServiceConnServiceIndex: offer.serviceIndex,
        atmfAtmServiceConnName: offer.name ?? '',
        atmfAtmServiceConnAALType: offer.aal ?? 'none',
        atmfAtmServiceConnAALIndex: offer.profileIndex,
        atmfAtmServicePhyMacIdentifier: SINGLE_LATENCY,
      });
    }
  }

  private showService({ serviceIndex, service }: Offer): void {
    this.services.put(String(serviceIndex), {
      atmfAtmServiceProviderName: service.provider,
      atmfAtmServiceName: service.name,
      atmfAtmServiceSubName: service.subName ?? '',
      atmfAtmServiceClient: service.client,
      atmfAtmServiceTMCategory: service.category,
      atmfAtmServiceTMConformanceDef: CONFORMANCE[service.category],
      atmfAtmServiceLayer2ProtocolId: service.layer2 ?? NO_PROTOCOL,
      atmfAtmServiceLayer3ProtocolId: service.layer3 ?? NO_PROTOCOL,
    });
  }

  private showProfile({ profileIndex, profile = {} }: Offer): void {
    for (const table of this.profiles) {
      const own = Object.entries(profile).filter(([column]) => table.has(column));
      if (own.length > 0) table.put(String(profileIndex), Object.fromEntries(own));
    }
  }
}
