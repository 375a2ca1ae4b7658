// The dialog in which a ribbon command speaks when it can't open the pane. The message is the address's fragment.

function decode(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}

const message = decode(location.hash.slice(1));
if (message) document.getElementById("message")!.textContent = message;
