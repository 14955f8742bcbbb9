/** Compares needs with a device, and reports each field that falls short once. */
import type { BinaryPlace, Note, Report } from '../../diagnostics/diagnostic.ts';
import { someOf } from '../../diagnostics/phrases.ts';
import type { Setting } from '../settings-file.ts';
import { LEVELS, WITHOUT_BEARING, type Device } from './description.ts';
import type { Need } from './needs.ts';

export interface Needs {
  /** The shader, the root signature or the state file. */
  readonly place: BinaryPlace;
  readonly needs: readonly Need[];
}

function isMet(need: Need, value: string | number | boolean): boolean {
  if ('least' in need) return Number(value) >= need.least;
  if ('most' in need) return Number(value) <= need.most;
  if (!('level' in need)) return value === true;
  const levels = LEVELS[need.field];
  // A shader model that is newer than the list is above every device.
  return levels.includes(need.level) && levels.indexOf(String(value)) >= levels.indexOf(need.level);
}

function amountOf(need: Need): string {
  if ('least' in need) return `at least ${need.least}`;
  if ('most' in need) return `at most ${need.most}`;
  return 'level' in need ? need.level : 'it';
}

interface Shortfall {
  readonly files: Set<string>;
  readonly notes: Map<string, Note>;
}

/** `place` is the device file. */
export function checkDevice(device: Device, place: BinaryPlace, all: readonly Needs[], report: Report): void {
  const shortfalls = new Map<keyof Device | undefined, Shortfall>();
  for (const { place: file, needs } of all)
    for (const need of needs) {
      const setting = need.field && device[need.field];
      if (setting && isMet(need, setting.value)) continue;
      const shortfall = shortfalls.get(need.field) ?? { files: new Set(), notes: new Map() };
      shortfalls.set(need.field, shortfall);
      const message = `needs ${amountOf(need)} for ${need.reason}`;
      shortfall.files.add(file.name);
      shortfall.notes.set(`${file.name} ${message}`, { place: file, message });
    }
  const leftOut: Note[] = [];
  for (const [field, { files, notes }] of shortfalls) {
    const setting = field && device[field];
    const who = `${someOf(files)} ${files.size === 1 ? 'needs' : 'need'}`;
    if (setting)
      report.error(
        'device-too-weak',
        setting.place,
        `${field} is ${setting.value}, but ${who} ${typeof setting.value === 'boolean' ? 'it' : 'more'}`,
        [...notes.values()],
      );
    else if (field) leftOut.push({ message: `${field}, which ${who}` });
    else
      report.note('pipeline-unchecked', place, `${who} a feature that a device file has no field for`, [
        ...notes.values(),
      ]);
  }
  if (leftOut.length > 0)
    report.note('pipeline-unchecked', place, 'these fields are left out, and so are not checked', leftOut);
  for (const [name, setting] of Object.entries<Setting<unknown>>(device))
    if (WITHOUT_BEARING.includes(name))
      report.note(
        'pipeline-unchecked',
        setting.place,
        `${name} is not checked, because no pipeline depends on it`,
      );
}
