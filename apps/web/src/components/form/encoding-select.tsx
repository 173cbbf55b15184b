import { NativeSelect, type NativeSelectProps } from '@mantine/core';
import { optionsOf } from '../ui/options';

const ENCODINGS: Record<string, string> = {
  'utf-8': 'UTF-8',
  'utf-16le': 'UTF-16, little-endian',
  'utf-16be': 'UTF-16, big-endian',
  'windows-1252': 'Western (Windows-1252)',
  'iso-8859-15': 'Western (ISO 8859-15)',
  macintosh: 'Western (Mac Roman)',
  'windows-1250': 'Central European (Windows-1250)',
  'iso-8859-2': 'Central European (ISO 8859-2)',
  'windows-1257': 'Baltic (Windows-1257)',
  'windows-1254': 'Turkish (Windows-1254)',
  'windows-1253': 'Greek (Windows-1253)',
  'windows-1251': 'Cyrillic (Windows-1251)',
  'koi8-r': 'Cyrillic (KOI8-R)',
  'windows-1255': 'Hebrew (Windows-1255)',
  'windows-1256': 'Arabic (Windows-1256)',
  'windows-874': 'Thai (Windows-874)',
  shift_jis: 'Japanese (Shift JIS)',
  'euc-kr': 'Korean (EUC-KR)',
  gb18030: 'Simplified Chinese (GB 18030)',
  big5: 'Traditional Chinese (Big5)',
};

export const encodingName = (encoding: string): string => ENCODINGS[encoding] ?? encoding;

interface Props extends Omit<NativeSelectProps, 'value' | 'onChange'> {
  /** Nothing leaves it to the server to detect. */
  value: string | undefined;
  onChange: (encoding: string | undefined) => void;
}

export function EncodingSelect({ value, onChange, ...props }: Props) {
  return (
    <NativeSelect
      label="Encoding"
      w={280}
      data={optionsOf({ '': 'Detect', ...ENCODINGS })}
      value={value ?? ''}
      onChange={(event) => onChange(event.currentTarget.value || undefined)}
      {...props}
    />
  );
}
