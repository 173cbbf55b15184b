import type { Connection, Device, Role } from '@atm-console/contract';
import type { Icon } from '@tabler/icons-react';
import type { RouteComponent } from '@tanstack/react-router';
import { createContext, use, type ComponentType } from 'react';
import { useRoleCheck } from '../../api';

/** Loads a component when it is first shown: `lazy(() => import('../alarms-page'), 'AlarmsPage')`. */
export { lazyRouteComponent as lazy } from '@tanstack/react-router';

interface Placed {
  /** Lower comes first. */
  order: number;
  /** The least role that is offered it. */
  role?: Role;
}

interface Tab<Props> extends Placed {
  /** Its segment of the URL. */
  id: string;
  label: string;
  /** Rendered straight into the `Page`, so a fragment of blocks is spaced evenly. */
  component: ComponentType<Props>;
}

export const NAVIGATION_GROUPS = ['Circuits', 'Network', 'Tools'] as const;

/** Where a feature can put things outside its own pages. */
interface Slots {
  /** An entry without a group is at the top, where an operator looks first. */
  navigation: Placed & {
    label: string;
    href: string;
    icon: Icon;
    group?: (typeof NAVIGATION_GROUPS)[number];
    badge?: ComponentType;
  };
  /** Summary 0, ports 10, links and cross-connects 20-40, traffic 60, all tables 100. */
  deviceTabs: Tab<{ device: Device }> & { when?: (device: Device) => boolean };
  /** Account 10, users 20, tokens 30. */
  settingsTabs: Tab<object>;
  /** Each renders a `Panel`, half the page wide unless `wide`. Devices 20. */
  overviewCards: Placed & { id: string; wide?: boolean; component: ComponentType };
  /** Each renders a `Panel` on a connection's page, the whole page wide, or nothing. */
  connectionPanels: Placed & { id: string; component: ComponentType<{ connection: Connection }> };
  /** The same, on the page of a connection that is no longer on record. */
  deletedConnectionPanels: Placed & { id: string; component: ComponentType<{ id: string }> };
  /** What calls for action at once: on the overview and the hand-over, and a device's on its page. */
  notices: Placed & { id: string; component: ComponentType<{ deviceId?: string }> };
  /** Each renders a `Panel` of the hand-over: of what is still open, or of what happened `since`. */
  handOverPanels: Placed & {
    id: string;
    about: 'open' | 'happened';
    component: ComponentType<{ since: string }>;
  };
  /** Small controls in the top bar. */
  headerItems: Placed & { id: string; component: ComponentType };
}

type Contributions = { [Slot in keyof Slots]?: Slots[Slot][] };

interface FeaturePage {
  /** Such as "/changes/$id"; the page reads `id` with `usePathParam`. */
  path: string;
  component: RouteComponent;
  /** The `href` of the navigation entry that it belongs to, if its path does not begin with that. */
  under?: string;
}

/**
 * All that a feature adds to the app. `features/NAME/index.ts` exports one, and
 * `app/features.ts` lists it. It is part of the first load, so its components are `lazy`.
 */
export interface Feature extends Contributions {
  pages?: FeaturePage[];
}

export const FeaturesContext = createContext<readonly Contributions[]>([]);

/** What all features put in a slot for this user, in order. */
export function useSlot<Slot extends keyof Slots>(slot: Slot): Slots[Slot][] {
  const isOffered = useRoleCheck();
  return use(FeaturesContext)
    .flatMap((feature): Slots[Slot][] => feature[slot] ?? [])
    .filter(isOffered)
    .sort((a, b) => a.order - b.order);
}
