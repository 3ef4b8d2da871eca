import { byId, element, setText } from '@rxfid/service/internal';

const TOKEN =
  /(?<comment>\/\/.*)|(?<string>'[^']*')|(?<keyword>\b(?:import|from(?= )|const|declare|await|new)\b)|(?<number>\b\d+\b)|(?<call>\w+(?=\())|\w+|[^]/g;

/** Sets up the code panel and its Copy button, and gives the way to show a program in it. */
export function codePanel(): (code: string) => void {
  const listing = byId('code');
  const outcome = byId('copied');

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(listing.textContent);
      setText(outcome, 'Copied');
    } catch {
      // A page on plain HTTP has no clipboard, and a browser may refuse it.
      getSelection()?.selectAllChildren(listing);
      setText(outcome, 'Selected: now copy it');
    }
  }
  byId('copy').addEventListener('click', () => void copy());

  return (code) => {
    setText(outcome, '');
    listing.replaceChildren(...[...code.matchAll(TOKEN)].map(highlight));
    listing.normalize();
  };
}

function highlight({ 0: text, groups = {} }: RegExpMatchArray): Node | string {
  const kind = Object.keys(groups).find((name) => groups[name] !== undefined);
  return kind ? element('span', kind, text) : text;
}
