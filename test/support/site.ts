import { requireBrowser } from '../../scripts/support/browser.ts';
import { serveSite } from '../../src/cli/serve.ts';

export default async function serveBuiltSite(project) {
  requireBrowser();
  const site = await serveSite();
  project.provide('siteUrl', site.url);
  return () => site.close();
}
