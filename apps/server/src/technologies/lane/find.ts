import type { SearchHit } from '@atm-console/contract';
import type { Context } from '../../platform/context';
import type { Finder } from '../../platform/feature';
import { pageOfItems, searchText } from '../../platform/store';
import { HITS_PER_KIND } from '../../tools/search';
import { BROADCAST, macDigitsOf } from './address-input';
import { partsOf } from './elans';
import { elanNames, loadNetwork } from './network';

/** Finds an ELAN by its name, or by the whole MAC address of one of its clients. */
export function elanFinder(context: Context): Finder {
  return async (_db, text) => {
    const network = await loadNetwork(context);
    const mac = macDigitsOf(text);
    const owners =
      mac?.length === BROADCAST.length ? network.clients.filter((c) => c.mac === mac) : [];
    const names = elanNames(network);
    const named = pageOfItems(
      names,
      { q: text, offset: 0, limit: HITS_PER_KIND },
      searchText,
    ).items;
    const found = names.filter(
      (name) => named.includes(name) || owners.some((c) => c.elan === name),
    );

    return found.slice(0, HITS_PER_KIND).map((name): SearchHit => {
      const { servers, listings } = partsOf(network, name);
      const les = servers.find(({ role }) => role === 'les');
      const owner = owners.find(({ elan }) => elan === name);
      const usual = les ? `LES on ${les.deviceName}` : 'No managed LES';
      return {
        kind: 'elan',
        key: name,
        title: name,
        detail: owner ? `${owner.name} has this MAC address` : usual,
        deviceId: (les ?? servers[0] ?? listings[0])?.agent.device.id ?? '',
      };
    });
  };
}
