import { createTheme, type CSSVariablesResolver } from '@mantine/core';

/** Components are named by string, so that the theme does not pull them into the first load. */
export const theme = createTheme({
  primaryColor: 'steel',
  primaryShade: { light: 7, dark: 6 },
  // prettier-ignore
  colors: {
    steel: ['#eef3fa', '#dde6f3', '#bccde6', '#9bb9e3', '#8db0e2', '#5580bb', '#416ca6', '#33598c', '#294972', '#203959'],
    dark: ['#dfe3ea', '#bcc3ce', '#9ba4b2', '#78818f', '#39414d', '#2b323c', '#21262e', '#191d24', '#14171c', '#0e1014'],
  },
  black: '#1b2330',
  defaultRadius: 'md',
  radius: { sm: '4px', md: '6px' },
  fontFamily: 'system-ui, -apple-system, "Segoe UI", Roboto, "Liberation Sans", Arial, sans-serif',
  fontSizes: { xs: '0.75rem', sm: '0.8125rem', md: '0.875rem', lg: '1rem', xl: '1.125rem' },
  headings: {
    fontWeight: '600',
    sizes: {
      h1: { fontSize: '1.3125rem', lineHeight: '1.3' },
      h2: { fontSize: '0.875rem', lineHeight: '1.4' },
      h3: { fontSize: '0.8125rem', lineHeight: '1.4' },
    },
  },
  cursorType: 'pointer',
  respectReducedMotion: true,
  components: {
    ActionIcon: { defaultProps: { variant: 'subtle', color: 'gray' } },
    Button: { styles: { root: { fontWeight: 500 } } },
    InputWrapper: {
      defaultProps: { inputWrapperOrder: ['label', 'input', 'error', 'description'] },
    },
    Menu: { defaultProps: { shadow: 'md', withInitialFocusPlaceholder: false } },
    Modal: { styles: { title: { fontWeight: 600, fontSize: '1rem', lineHeight: 1.3 } } },
    Notification: { styles: { description: { color: 'var(--mantine-color-text)' } } },
    SegmentedControl: { styles: { label: { fontWeight: 500, paddingInline: 10 } } },
    Select: { defaultProps: { allowDeselect: false, checkIconPosition: 'right' } },
    Text: { defaultProps: { size: 'sm' } },
    Tooltip: {
      defaultProps: {
        multiline: true,
        maw: 380,
        fz: 'xs',
        openDelay: 250,
        events: { hover: true, focus: true, touch: false },
      },
    },
  },
});

/** Mantine's own greys and red are too faint for WCAG AA. */
export const cssVariables: CSSVariablesResolver = () => ({
  variables: {},
  light: {
    '--mantine-color-dimmed': '#566072',
    '--mantine-color-placeholder': '#6b7483',
    '--mantine-color-error': '#b42323',
  },
  dark: {
    '--mantine-color-placeholder': '#8b94a2',
    '--mantine-color-error': '#ff9490',
  },
});
