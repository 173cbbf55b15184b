import { ActionIcon, Tooltip } from '@mantine/core';
import { useTimeout } from '@mantine/hooks';
import { IconCheck, IconCopy } from '@tabler/icons-react';
import { useState } from 'react';
import { notifyError } from './notify';

/** Copies `value`. The label names the thing: "Copy the address". */
export function CopyButton({ value, label }: { value: string; label: string }) {
  const [copied, setCopied] = useState(false);
  const reset = useTimeout(() => setCopied(false), 1500);
  const Glyph = copied ? IconCheck : IconCopy;

  async function copy(button: HTMLElement) {
    await (window.isSecureContext ? navigator.clipboard.writeText(value) : select(button, value));
    setCopied(true);
    reset.start();
  }

  return (
    <Tooltip label={copied ? 'Copied' : label}>
      <ActionIcon
        size="sm"
        aria-label={label}
        onClick={({ currentTarget }) => void copy(currentTarget).catch(notifyError)}
      >
        <Glyph size={14} />
      </ActionIcon>
    </Tooltip>
  );
}

/** Plain HTTP has no Clipboard API. The field goes beside the button, inside any focus trap. */
function select(button: HTMLElement, value: string): Promise<void> {
  const field = Object.assign(document.createElement('textarea'), { value });
  field.style.cssText = 'position: fixed; opacity: 0';
  button.after(field);
  field.select();
  const copied = document.execCommand('copy');
  field.remove();
  button.focus();
  return copied ? Promise.resolve() : Promise.reject(new Error('The browser refused to copy.'));
}
