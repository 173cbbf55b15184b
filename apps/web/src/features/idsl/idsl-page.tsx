import type { Device, IdslShelf } from '@atm-console/contract';
import { IconPhone } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useApi } from '../../api';
import { Empty, Loaded } from '../../components/ui/states';
import { TabbedPage } from '../../components/ui/tabbed-page';
import { Dashboard } from './dashboard/dashboard';
import { ShelfPicture } from './dashboard/shelf-picture';
import { LinesGrid } from './lines-grid';
import { Profiles } from './profiles/profiles';
import { WATCHFUL } from './words';

interface ShelvesProps {
  deviceId?: string;
  children: (shelves: IdslShelf[]) => ReactNode;
}

function WithShelves({ deviceId, children }: ShelvesProps) {
  const shelves = useApi('GET /idsl/shelves', { query: { deviceId } }, WATCHFUL);
  return (
    <Loaded query={shelves}>
      {({ items }) =>
        items.length > 0 ? (
          children(items)
        ) : (
          <Empty
            icon={IconPhone}
            title="No IDSL lines"
            description="Add an Avidia shelf under Devices. Its lines appear after its first poll."
          />
        )
      }
    </Loaded>
  );
}

const TABS = [
  { id: 'dashboard', label: 'Dashboard', View: Dashboard },
  { id: 'lines', label: 'Lines', View: LinesGrid },
  { id: 'profiles', label: 'Profiles', View: Profiles },
].map(({ View, ...tab }) => ({
  ...tab,
  component: () => <WithShelves>{(shelves) => <View shelves={shelves} />}</WithShelves>,
}));

export function IdslPage() {
  return (
    <TabbedPage
      title="IDSL"
      base="/idsl"
      tabs={TABS}
      tabProps={{}}
      missing="There is no such tab"
    />
  );
}

export function DeviceTab({ device }: { device: Device }) {
  return (
    <WithShelves deviceId={device.id}>
      {(shelves) => (
        <>
          {shelves.map((shelf) => (
            <ShelfPicture key={shelf.deviceId} shelf={shelf} title="Cards and lines" />
          ))}
          <LinesGrid shelves={shelves} deviceId={device.id} />
        </>
      )}
    </WithShelves>
  );
}
