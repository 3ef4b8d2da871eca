import { byId } from '@rxfid/service/internal';

/** Calls back with the files that are dropped anywhere on the page or chosen with the button. */
export function onFiles(take: (files: File[]) => void): void {
  const picker = byId('file', HTMLInputElement);
  const zone = byId('drop-zone');

  byId('open').addEventListener('click', () => picker.click());
  picker.addEventListener('change', () => {
    take([...(picker.files ?? [])]);
    // Otherwise choosing the same file again would be no change.
    picker.value = '';
  });

  for (const type of ['dragenter', 'dragover', 'drop'] as const) {
    addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      zone.hidden = type === 'drop';
      if (type === 'drop') take([...event.dataTransfer.files]);
    });
  }
  zone.addEventListener('dragleave', () => (zone.hidden = true));
}
