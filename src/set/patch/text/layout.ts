// Applies a file's edits. New code is formatted for its place. The lines around it are formatted too, but only if
// they already followed Prettier and the diff stays small.
import type { Node } from '@babel/types';
import { diffArrays } from 'diff';
import { type Span, spanOf } from '../../../js/typed-syntax';
import { contains, nodesAround, type ParsedFile } from '../syntax/parsed-file';
import { type Code, type Edit, indentAt, lineEnd, reindent, startsLine } from './edit';
import { formatCode } from './format';
import type { Style } from './style';

/** Lines that an edit may rearrange: a statement, a property or a list's item. */
interface Unit extends Span {
  readonly kind: Code['kind'];
  readonly lines: number;
}

/** A unit of up to this many lines may be reformatted as a whole after an edit inside it. */
const SMALL_UNIT = 24;
const LARGEST_UNIT = 200;
/** Formatting may grow a diff to this many lines, or by `SLACK`. */
const SMALL_DIFF = 20;
const SLACK = 8;

function kindOf(node: Node, parent: Node | undefined): Code['kind'] | undefined {
  if (parent?.type === 'Program') return 'statement';
  if (parent?.type === 'ObjectExpression') return 'property';
  const isArgument = parent?.type === 'CallExpression' && parent.callee !== node;
  return isArgument || parent?.type === 'ArrayExpression' ? 'expression' : undefined;
}

const isFragment = ({ pieces }: Edit): boolean =>
  pieces.some((piece) => typeof piece !== 'string' && piece.kind === 'fragment');

/** An insertion at either end of a span is outside it, unless it is half of a call around the span. */
const isInside = (edit: Edit, span: Span): boolean =>
  contains(span, edit) && (isFragment(edit) || (edit.end > span.start && edit.start < span.end));

/** Innermost first. */
function unitsAround(file: ParsedFile, edit: Edit): Unit[] {
  const { text } = file;
  const around = nodesAround(file, edit);
  const units = around.flatMap((node, depth): Unit[] => {
    const kind = kindOf(node, around[depth - 1]);
    const span = spanOf(node);
    const lines = (node.loc?.end.line ?? 0) - (node.loc?.start.line ?? 0) + 1;
    const endsLine = /^,?\s*(\/[/*].*)?$/.test(text.slice(span.end, lineEnd(text, span.end)));
    return kind &&
      isInside(edit, span) &&
      endsLine &&
      startsLine(text, span.start) &&
      lines <= LARGEST_UNIT
      ? [{ ...span, kind, lines }]
      : [];
  });
  return units.reverse();
}

function changedLines(before: string, after: string): number {
  return diffArrays(before.split('\n'), after.split('\n'))
    .filter(({ added, removed }) => added || removed)
    .reduce((sum, { count }) => sum + count, 0);
}

export class Layout {
  constructor(
    private readonly file: ParsedFile,
    private readonly style: Style,
  ) {}

  /** Throws if edits overlap, or make no valid code. */
  async apply(edits: readonly Edit[]): Promise<string> {
    const sorted = edits.toSorted((a, b) => a.start - b.start || a.end - b.end);
    if (sorted.some((edit, index) => edit.start < (sorted[index - 1]?.end ?? 0)))
      throw new RangeError('Two edits overlap');
    const found: Unit[] = [];
    for (const edit of sorted) found.push(...(await this.formattedUnitAround(edit)));
    let merged = sorted;
    for (const unit of found.sort((a, b) => a.lines - b.lines)) {
      const inside = merged.filter((edit) => isInside(edit, unit));
      const pieces = [await this.rearranged(unit, inside)];
      merged = [
        ...merged.filter((edit) => edit.end <= unit.start && !inside.includes(edit)),
        { file: this.file, start: unit.start, end: unit.end, pieces },
        ...merged.filter((edit) => edit.end > unit.start && !inside.includes(edit)),
      ];
    }
    return this.spliced({ start: 0, end: this.file.text.length }, merged, true);
  }

  private format(code: Code, indent: string): Promise<string> {
    return formatCode(code, indent, this.file.path, this.style);
  }

  private async isFormatted(code: Code, indent: string): Promise<boolean> {
    return (await this.format(code, indent).catch(() => undefined)) === code.code;
  }

  private async formattedUnitAround(edit: Edit): Promise<Unit[]> {
    const { text } = this.file;
    const [innermost, ...outer] = unitsAround(this.file, edit);
    const widest = outer.findLast(({ lines }) => lines <= SMALL_UNIT);
    for (const unit of [widest, innermost]) {
      const code = unit && { code: text.slice(unit.start, unit.end), kind: unit.kind };
      if (code && (await this.isFormatted(code, indentAt(text, unit.start)))) return [unit];
    }
    return [];
  }

  private async rearranged(unit: Unit, edits: readonly Edit[]): Promise<string> {
    const { text } = this.file;
    const before = text.slice(unit.start, unit.end);
    const code = await this.spliced(unit, edits, false);
    const whole = await this.format({ code, kind: unit.kind }, indentAt(text, unit.start));
    const size = changedLines(before, whole);
    if (size <= SMALL_DIFF) return whole;
    const sparing = await this.spliced(unit, edits, true);
    return size <= changedLines(before, sparing) + SLACK ? whole : sparing;
  }

  private async spliced(span: Span, edits: readonly Edit[], formats: boolean): Promise<string> {
    const { text } = this.file;
    const margin = indentAt(text, span.start);
    let result = margin;
    let position = span.start;
    for (const { start, end, pieces } of edits) {
      result += text.slice(position, start);
      position = end;
      for (const piece of pieces) {
        if (typeof piece === 'string') result += piece;
        else
          result += formats
            ? await this.placed(piece, indentAt(result, result.length))
            : piece.code;
      }
    }
    return result.slice(margin.length) + text.slice(position, span.end);
  }

  private async placed(piece: Code, indent: string): Promise<string> {
    const { code, originalIndent } = piece;
    if (originalIndent === indent) return code;
    return originalIndent === undefined || (await this.isFormatted(piece, originalIndent))
      ? this.format(piece, indent)
      : reindent(code, originalIndent, indent);
  }
}
