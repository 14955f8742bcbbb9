import type { Diagnostic, Place } from './diagnostic.ts';
import { positionAt } from './source.ts';

/** A place as `--diagnostics json` writes it: a text range, or a part and an offset. The end is exclusive. */
export interface JsonPlace {
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
  readonly endLine?: number;
  readonly endColumn?: number;
  readonly part?: string;
  readonly offset?: number;
}

export interface JsonNote extends JsonPlace {
  readonly message: string;
  readonly context?: boolean;
}

export interface JsonDiagnostic extends JsonPlace {
  readonly severity: Diagnostic['severity'];
  readonly code?: string;
  readonly message: string;
  readonly notes: readonly JsonNote[];
}

function jsonPlace(place: Place | undefined): JsonPlace {
  if (!place) return {};
  if (!('file' in place)) return { file: place.name, part: place.part, offset: place.offset };
  const end = positionAt(place.file, place.end);
  return {
    file: place.file.name,
    ...positionAt(place.file, place.start),
    endLine: end.line,
    endColumn: end.column,
  };
}

export function toJson({ severity, code, message, place, notes }: Diagnostic): JsonDiagnostic {
  return {
    severity,
    code,
    message,
    ...jsonPlace(place),
    notes: notes.map((note) => ({
      message: note.message,
      ...jsonPlace(note.place),
      context: note.isContext,
    })),
  };
}
