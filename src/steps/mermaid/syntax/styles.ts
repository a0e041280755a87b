import { disguised } from './labels.js';

/** A flowchart's `classDef`, `class` and `style` statements, worked out for each node. */
export class Styles {
  private readonly definitions = new Map<string, string[]>();
  private readonly classes = new Map<string, string[]>();
  private readonly own = new Map<string, string[]>();

  /** Takes a statement, if it is one of the three. */
  read(text: string): boolean {
    const [, keyword, names = '', value = ''] =
      /^(classDef|class|style)\s+(\w[^\s,]*(?:,\s*[^\s,]+)*)\s+(\w.*)$/.exec(text) ?? [];
    if (!keyword) return false;
    const table = keyword === 'classDef' ? this.definitions : keyword === 'class' ? this.classes : this.own;
    // The library would cut `rgb(1, 2, 3)` at its commas.
    for (const name of names.split(/,\s*/)) append(table, name, value.replace(/\(.*?\)/g, disguised));
    return true;
  }

  assign(node: string, className: string): void {
    append(this.classes, node, className);
  }

  statementsFor(nodes: readonly { id: string; name: string }[]): string[] {
    return nodes.flatMap(({ id, name }) => {
      const classes = ['default', ...(this.classes.get(name) ?? [])];
      const styles = [...classes.flatMap((one) => this.definitions.get(one) ?? []), ...(this.own.get(name) ?? [])];
      return styles.map((style) => `style ${id} ${style}`);
    });
  }
}

function append(table: Map<string, string[]>, key: string, value: string): void {
  table.set(key, [...(table.get(key) ?? []), value]);
}
