import { Anchor, type AnchorProps } from '@mantine/core';
import { Link } from '@tanstack/react-router';
import type { ComponentProps } from 'react';
import { parseSearch } from './paths';

type LinkProps = Omit<ComponentProps<'a'>, 'href' | 'target'> & { href: string };

/** An unstyled link within the app: `<Button component={AppLink} href="/devices">`. */
export function AppLink({ href, ...props }: LinkProps) {
  const [path = '', query = ''] = href.split('?');
  const activeOptions = { exact: path === '/' };
  return <Link to={path} search={parseSearch(query)} activeOptions={activeOptions} {...props} />;
}

/** A link within the app that reads as one. */
export function TextLink(
  props: AnchorProps & Pick<LinkProps, 'href' | 'children' | 'onClick' | 'title'>,
) {
  return <Anchor component={AppLink} inherit {...props} />;
}
