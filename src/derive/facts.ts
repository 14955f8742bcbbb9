/** Comparing a part with what the program calls for, in words that can be shown. */

/** One thing that a part says. */
export interface Fact {
  /** "the thread-group size" */
  readonly subject: string;
  readonly value: string | number;
  /** Validators have worked it out in different ways. */
  readonly variesByValidator?: boolean;
}

export interface Contradiction {
  readonly fourCC: string;
  readonly code: 'label-mismatch' | 'label-missing';
  readonly message: string;
  /** Some validator may accept the part as it is. */
  readonly isDoubtful?: boolean;
}

const MAX_FOR_A_PART = 8;

export function contradictionsBetween(
  fourCC: string,
  stored: readonly Fact[],
  derived: readonly Fact[],
  isValidatorKnown = true,
): Contradiction[] {
  const said = new Map(stored.map((fact) => [fact.subject, fact]));
  const actual = new Map(derived.map((fact) => [fact.subject, fact]));
  const found: Contradiction[] = [];
  for (const [subject, { variesByValidator }] of new Map([...actual, ...said])) {
    const old = said.get(subject)?.value;
    const now = actual.get(subject)?.value;
    if (old === now) continue;
    const claim = old === undefined ? `lacks ${subject}` : `gives ${subject} as ${old}`;
    const truth = now === undefined ? 'has no such thing' : `has ${now}`;
    const message = `${fourCC} ${claim}, but the program ${truth}`;
    found.push({
      fourCC,
      code: 'label-mismatch',
      message,
      isDoubtful: variesByValidator && !isValidatorKnown,
    });
  }
  return found
    .sort((a, b) => Number(a.isDoubtful ?? false) - Number(b.isDoubtful ?? false))
    .slice(0, MAX_FOR_A_PART);
}

export function listOrNone(items: readonly (string | number)[]): string {
  return items.join(', ') || 'none';
}

export function featureFacts(features: readonly string[]): Fact[] {
  return [{ subject: 'the features', value: `[${features.join(', ')}]` }];
}
