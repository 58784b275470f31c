import type { StarlightUserConfig } from '@astrojs/starlight/types';
import { holdsLessons, SECTION_TITLES, SECTIONS } from '../sections.ts';
import type { Page } from './pages.ts';

/** Starlight's own `autogenerate` sees only its default folder, so the sidebar is built from the pages. */
export function sidebarOf(pages: readonly Page[]): StarlightUserConfig['sidebar'] {
  const labelOf = ({ section, order, title }: Page): string =>
    holdsLessons(section) ? `${order}. ${title}` : title;
  return SECTIONS.map((section) => ({
    label: SECTION_TITLES[section].en,
    translations: SECTION_TITLES[section],
    // So that every group's name is on the first screen. The group of the page being read opens by itself.
    collapsed: !holdsLessons(section),
    items: pages
      .filter((page) => page.section === section && page.language === 'en')
      .sort((first, second) => first.order - second.order)
      .map((page) => ({
        slug: page.slug,
        label: labelOf(page),
        translations: Object.fromEntries(
          pages.filter(({ slug }) => slug === page.slug).map((twin) => [twin.language, labelOf(twin)]),
        ),
      })),
  })).filter(({ items }) => items.length > 0);
}
