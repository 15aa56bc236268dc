import { type Static, Type } from 'typebox';
import { Strict } from './schema.js';

export const ImportWarning = Strict({
  file: Type.Optional(Type.String({ description: 'The file, in a zip.' })),
  line: Type.Optional(
    Type.Integer({ description: 'Where the event, record or other part begins.' }),
  ),
  pointer: Type.Optional(Type.String({ description: 'The item, in a JSON file.' })),
  detail: Type.String(),
});
export type ImportWarning = Static<typeof ImportWarning>;

const MOST_WARNINGS = 1000;

/** Where in an upload something stands. */
export type Where = Omit<ImportWarning, 'detail'>;

/** What an import could not take as it was written. */
export class Warnings {
  /** The file of a zip that is being read. */
  file?: string;
  private readonly listed: ImportWarning[] = [];
  private readonly said = new Set<string>();
  private unlisted = 0;

  add(warning: ImportWarning): void {
    if (this.listed.length < MOST_WARNINGS) {
      this.listed.push({ file: this.file, ...warning });
    } else {
      this.unlisted++;
    }
  }

  /** For something that holds for the whole file, and is told where it is first met. */
  once(warning: ImportWarning): void {
    if (!this.said.has(warning.detail)) {
      this.said.add(warning.detail);
      this.add(warning);
    }
  }

  toList(): ImportWarning[] {
    const files = [...new Set(this.listed.map(({ file }) => file))];
    const inOrder = this.listed.toSorted(
      (a, b) => files.indexOf(a.file) - files.indexOf(b.file) || (a.line ?? 0) - (b.line ?? 0),
    );
    const rest = { detail: `${this.unlisted} more warnings are not listed.` };
    return this.unlisted > 0 ? [...inOrder, rest] : inOrder;
  }
}
