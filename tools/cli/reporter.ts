import { appendFileSync } from 'node:fs';
import type { Diagnostic } from '../../src/diagnostics/diagnostic.ts';
import { renderDiagnostic } from '../../src/diagnostics/render.ts';
import { toJson } from '../../src/diagnostics/structured.ts';
import { version } from '../../package.json';
import type { CommandSession, Session } from './session.ts';

/** Names a file that gets each diagnostic as a line of JSON. `failure_test` reads it, however dxtool was started. */
export const DIAGNOSTICS_LOG = 'DXTOOL_DIAGNOSTICS_LOG';

export type DiagnosticsFormat = 'text' | 'json' | 'sarif';

/** Gives a session its diagnostics: text as they come, or one document at the end. */
export class Reporter {
  format: DiagnosticsFormat = 'text';
  readonly session: CommandSession;
  private readonly all: Diagnostic[] = [];

  constructor(session: Session) {
    const usesColor = (stream: 'output' | 'error'): boolean =>
      !session.env.NO_COLOR && session.env.TERM !== 'dumb' && session.isTerminal(stream);
    this.session = { ...session, usesColor, report: (diagnostics) => this.report(diagnostics) };
  }

  get hasErrors(): boolean {
    return this.all.some(({ severity }) => severity === 'error');
  }

  private report(diagnostics: readonly Diagnostic[]): void {
    const { session } = this;
    const log = session.env[DIAGNOSTICS_LOG];
    for (const diagnostic of diagnostics) {
      this.all.push(diagnostic);
      if (this.format === 'text')
        session.writeError(renderDiagnostic(diagnostic, session.usesColor('error')));
      if (log) appendFileSync(log, `${JSON.stringify(toJson(diagnostic))}\n`);
    }
  }

  async finish(): Promise<void> {
    if (this.format === 'text') return;
    const document =
      this.format === 'json'
        ? { diagnostics: this.all.map(toJson) }
        : (await import('../../src/diagnostics/sarif.ts')).toSarif(this.all, version);
    this.session.writeError(`${JSON.stringify(document, undefined, 2)}\n`);
  }
}
