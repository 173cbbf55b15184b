import { TabbedPage } from '../../components/ui/tabbed-page';
import { IdleTab } from './idle-tab';
import { LossTab } from './loss-tab';
import { WeakPointsTab } from './weak-points-tab';

const TABS = [
  { id: 'loss', label: 'If it goes down', component: LossTab },
  { id: 'weak-points', label: 'Single points of failure', component: WeakPointsTab },
  { id: 'idle', label: 'Idle circuits', component: IdleTab },
];

export function ImpactPage() {
  return (
    <TabbedPage
      title="Impact"
      base="/impact"
      tabs={TABS}
      tabProps={{}}
      missing="There is no such report"
    />
  );
}
