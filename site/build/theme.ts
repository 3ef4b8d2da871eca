import { relative } from 'node:path';
import {
  DefaultTheme,
  KindRouter,
  ReflectionKind,
  type Application,
  type NavigationElement,
  type ProjectReflection,
  type Reflection,
} from 'typedoc';
import { SECTIONS } from './sections.js';

/** Defines the `rxfid` router and theme, which differ from TypeDoc's own only in how they treat documents. */
export function defineTheme(app: Application, root: string): void {
  /** A page's address follows its file's path, so that it outlives a change of title. */
  class PathRouter extends KindRouter {
    protected override getIdealBaseName(reflection: Reflection): string {
      const path = reflection.isDocument() && reflection.project.files.getReflectionPath(reflection);
      if (!path) return super.getIdealBaseName(reflection).replace('/_rxfid_', '/');
      const name = relative(root, path).replace(/^docs[\\/]|\.md$/g, '');
      return `documents/${name.replace(/\W/g, '-')}`;
    }
  }

  /** Groups the sidebar by section, with the API last, and leaves linked files out of it. */
  class GuidesTheme extends DefaultTheme {
    override buildNavigation(project: ProjectReflection): NavigationElement[] {
      const items = super.buildNavigation(project);
      const sections = Object.keys(SECTIONS).map((text) => {
        const pages = project.documents?.filter(({ frontmatter }) => frontmatter.group === text) ?? [];
        const paths = new Set<string | undefined>(pages.map((page) => this.router.getFullUrl(page)));
        return { text, children: items.filter(({ path }) => paths.has(path)) };
      });
      const api = { text: 'API', children: items.filter(({ kind }) => kind !== ReflectionKind.Document) };
      return [...sections, api].filter(({ children }) => children.length > 0);
    }
  }

  app.renderer.defineRouter('rxfid', PathRouter);
  app.renderer.defineTheme('rxfid', GuidesTheme);
}
