import type { CellError } from '@atm-console/contract';
import type { Values } from '@atm-console/files/csv';
import type { ChangeRequest } from '../../platform/http';
import type { Units } from './units';

export interface Column<Header extends string = string> {
  readonly header: Header;
  readonly help: string;
  /** Other headers that mean the same. Case, spaces and punctuation never matter. */
  readonly aliases?: readonly string[];
  /** Likewise, for headers that imply a unit. */
  readonly aliasesInUnit?: Readonly<Record<string, string>>;
  /** An unknown header with these words is probably meant as this, and is not passed over. */
  readonly resembles?: RegExp;
  /** It holds an amount, in one of these units or none. */
  readonly units?: Units;
  /** It holds a number that is no amount, such as a VCI. */
  readonly numeric?: boolean;
  /** It sets nothing on a device, so little is lost if its header is misspelt. */
  readonly inert?: boolean;
  /** An export says the same in other columns. */
  readonly importOnly?: boolean;
  /** A file must have this column. */
  readonly required?: boolean;
}

/** The text of a row by header. An empty cell is left out. */
export type Cells<Header extends string = string> = Partial<Record<Header, string>>;

/** Something that only one row of a file may describe. */
export interface Claim {
  readonly column: string;
  readonly scope: string;
  /** Left out to claim the whole scope. */
  readonly part?: number;
}

export interface Outcome {
  readonly subjectId?: string;
  readonly changeId?: string | null;
  readonly warnings?: readonly string[];
}

/** What a row means, given what the console knows now. Without errors or work it is unchanged. */
export interface Assessment {
  readonly errors?: readonly CellError[];
  readonly summary?: string;
  readonly note?: string;
  readonly subjectId?: string;
  readonly claims?: readonly Claim[];
  readonly work?: {
    readonly action: 'create' | 'update';
    /** Rows of one lane run in the order of the file, and different lanes side by side. */
    readonly lane: string;
    perform(request: ChangeRequest): Promise<Outcome>;
  };
}

export type Assess = (cells: Cells) => Promise<Assessment>;

/** All that differs between kinds of import. */
export interface Importer {
  readonly columns: readonly Column[];
  readonly sample: readonly Values<string>[];
  /** The column that gives a field of the API's request, such as "from.vci". */
  columnOf(field: string, cells: Cells): string | null;
  /** Starts a pass over a file. */
  open(): Promise<Assess>;
}
