/** Whether a descriptor that suited one view suits another. */
import { describeView } from '../../interface/describe.ts';
import type { View } from '../../interface/model.ts';
import { judged, NEEDS_LESS, type Finding } from './rule.ts';

/** A view, as far as both sides say what it is. Sizes are for another rule. */
function stated(view: View, other: View): string {
  if (view.kind === 'typed' || other.kind === 'typed')
    return /Texture|Typed|typed/.test(view.kind) ? '' : view.kind;
  return describeView({
    ...view,
    format: other.format && view.format,
    size: undefined,
    components: other.components && view.components,
  });
}

const isSame = (old: View, next: View): boolean =>
  old.type === next.type && stated(old, next) === stated(next, old);

/** A store must write every channel of its format, so only a read may take fewer. */
export function needsNoMore(old: View, next: View): boolean {
  const readsFewer = next.type === 'SRV' && (next.components ?? 0) < (old.components ?? 0);
  return isSame(old, {
    ...next,
    components: readsFewer ? old.components : next.components,
    samples: next.samples || old.samples,
    hasCounter: next.hasCounter || old.hasCounter,
  });
}

export function viewChange(old: View, next: View): Finding | undefined {
  if (isSame(old, next)) return undefined;
  const text = (view: View): string => (old.type === next.type ? '' : `${view.type} `) + describeView(view);
  return judged(`${text(old)} → ${text(next)}`, needsNoMore(old, next) && NEEDS_LESS);
}
