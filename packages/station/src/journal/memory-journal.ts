import type { Journal, JournalEntry } from './journal.js';

/** A journal for trials and tests. It is lost with the program, so a second run would give out the same EPCs again. */
export function memoryJournal(entries: readonly JournalEntry[] = []): Journal {
  const stored = [...entries];
  return {
    load: () => Promise.resolve([...stored]),
    append: (entry) => Promise.resolve(void stored.push(entry)),
  };
}
