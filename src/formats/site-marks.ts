// What a site's files hold so that a comparison can tell the pages' own content from what is derived from all of them.

/** Stands before and after each piece of a page that comes from the navigation. */
export const FRAME_MARK = '<!--panpress-frame-->';

export const SITE_FOLDER = 'panpress-site';

/** The list of a site's pages. It stands for all the files that they share. */
export const ALL_PAGES = `${SITE_FOLDER}/pages.html`;

export const SITEMAP_MARK = '<!-- Made by panpress from the pages of the site. -->';

export function withoutFrame(page: string): string {
  const pieces = page.split(FRAME_MARK);
  const own = pieces.length % 2 === 0 ? page : pieces.filter((_, at) => at % 2 === 0).join('');
  return own.replace(/<a class="heading-link" [^<>]*><\/a>/g, '');
}

/** The search index and the sitemap. */
export function isDerivedFromPages(name: string, bytes: Uint8Array): boolean {
  if (name.endsWith('sitemap.xml')) return Buffer.from(bytes.subarray(0, 200)).includes(SITEMAP_MARK);
  return new RegExp(`(^|/)${SITE_FOLDER}/search(-\\d+)?\\.js$`).test(name);
}
