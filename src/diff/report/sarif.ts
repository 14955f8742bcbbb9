import { sarifLog, toUri } from '../../diagnostics/sarif.ts';
import { changeFailsGate, type FileDiff } from '../change.ts';
import { DIFF_RULES } from '../rules/table.ts';
import { UNSEEN } from '../rules/warnings.ts';
import { causesOf, digestOf, isWaived, warningsOf, type Cause, type ReportOptions } from './causes.ts';
import { remarkOn, whereFound } from './wording.ts';

/** GitHub keeps no more of a result's locations. */
const MAX_LOCATIONS = 100;

function located(files: readonly FileDiff[]): object {
  const locations = files.slice(0, MAX_LOCATIONS).map(({ name, path = name }) => ({
    physicalLocation: { artifactLocation: { uri: toUri(path) } },
    logicalLocations: [{ name }],
  }));
  return {
    locations: locations.slice(0, 1),
    relatedLocations: locations.slice(1).map((location, id) => ({ id, ...location })),
    occurrenceCount: files.length,
  };
}

/** A SARIF 2.1.0 log with one result for each cause. A cause that fails the gate is an error. */
export function sarifReport(
  files: readonly FileDiff[],
  version: string,
  options: ReportOptions = {},
): string {
  const { gate = 'any', details } = options;
  const { causes: all, summedUp } = causesOf(files, options);
  const causes = details ? digestOf(files, options).sections.flatMap((section) => section.causes) : all;
  const fails = (cause: Cause): boolean =>
    changeFailsGate(
      { class: cause.class, message: '', harmless: cause.harmless, isWaived: isWaived(cause) },
      gate,
    );
  const results = causes.map((cause) => ({
    ruleId: cause.rules.find((rule) => !cause.waived.includes(rule)) ?? cause.rules[0],
    level: fails(cause) ? 'error' : 'note',
    message: { text: `${cause.message}${remarkOn(cause, options)}, ${whereFound(cause)}` },
    ...located(cause.files),
    suppressions: isWaived(cause) ? [{ kind: 'external', justification: 'the rule is allowed' }] : undefined,
    properties: { class: cause.class, breaking: cause.isBreaking, rules: cause.rules },
  }));
  const warnings = warningsOf(files).map((warning) => ({
    ruleId: UNSEEN,
    level: 'warning',
    message: { text: `${warning.message}, ${whereFound(warning)}` },
    ...located(warning.files),
  }));
  const rest = (summedUp ? [summedUp] : []).map((one) => ({
    ruleId: one.class === 'code' ? 'program' : 'descriptive-data',
    level: changeFailsGate(one, gate) ? 'error' : 'note',
    message: { text: one.message },
    ...located(files.filter(({ changes }) => changes.some((other) => other.class === one.class))),
  }));
  const rules = [...new Set([...results, ...rest].map(({ ruleId }) => ruleId))].map((id) => ({
    id,
    shortDescription: { text: DIFF_RULES[id].finds },
    help: { text: `Does it break an application? ${DIFF_RULES[id].breaks}` },
  }));
  return `${JSON.stringify(sarifLog(version, rules, [...results, ...warnings, ...rest]), undefined, 2)}\n`;
}
