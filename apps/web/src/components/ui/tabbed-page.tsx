import { Navigate } from '@tanstack/react-router';
import { Suspense, type ComponentType } from 'react';
import { usePathParam } from './location';
import { Page, type PageProps } from './page';
import { Empty, Loading } from './states';

interface TabbedPageProps<Props> extends Omit<PageProps, 'tabs'> {
  /** The page's path without a tab. Its route ends in "/{-$tab}". */
  base: string;
  tabs: { id: string; label: string; component: ComponentType<Props> }[];
  tabProps: Props;
  /** What to say at the address of a tab that is not among `tabs`. */
  missing: string;
}

/** A page that shows its children, then the tab that the URL names, or else leads to the first. */
export function TabbedPage<Props extends object>(props: TabbedPageProps<Props>) {
  const { base, tabs, tabProps, missing, children, ...page } = props;
  const id = usePathParam('tab');
  const links = tabs.map((tab) => ({ label: tab.label, href: `${base}/${tab.id}` }));
  const current = tabs.find((tab) => tab.id === id);
  if (id === '' && links[0]) return <Navigate to={links[0].href} replace />;

  return (
    <Page {...page} tabs={links}>
      {children}
      <Suspense key={id} fallback={<Loading />}>
        {current ? <current.component {...tabProps} /> : <Empty title={missing} />}
      </Suspense>
    </Page>
  );
}
