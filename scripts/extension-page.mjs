// The README as the extension's own page. VS Code shows only images from the web there, and follows only links to it:
// it strips relative and data: addresses, even of files that are in the .vsix.

const WALKTHROUGH = 'For a screenshot, run "Welcome: Open Walkthrough…" and choose "Get Started with Cubic".';

const isOnWeb = (address) => address.startsWith('https://');

export function extensionPage(readme) {
  let pictures = 0;
  const withoutImage = (image, address) => {
    if (isOnWeb(address)) return image;
    pictures++;
    return pictures === 1 ? WALKTHROUGH : '';
  };
  const withoutLink = (link, text, address) =>
    isOnWeb(address) ? link : `${text} (\`${address.replace(/#.*/, '')}\` in the source)`;
  return readme
    .replace(/^<!-- checkout -->$[^]*?^<!-- \/checkout -->$/gm, '')
    .replace(/!\[[^\]]*\]\(([^)]+)\)/g, withoutImage)
    .replace(/\[([^\]]+)\]\(([^)\s]+)\)/g, withoutLink)
    .replace(/\n{3,}/g, '\n\n');
}
