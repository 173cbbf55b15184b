import { lazy, type Feature } from '../../components/slots/feature';

export const lab: Feature = {
  headerItems: [
    { id: 'lab', order: 50, component: lazy(() => import('./faults-button'), 'FaultsButton') },
  ],
};
