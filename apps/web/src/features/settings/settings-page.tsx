import { useSlot } from '../../components/slots/feature';
import { TabbedPage } from '../../components/ui/tabbed-page';

export function SettingsPage() {
  return (
    <TabbedPage
      title="Settings"
      base="/settings"
      tabs={useSlot('settingsTabs')}
      tabProps={{}}
      missing="Your role has no settings at this address"
    />
  );
}
