// Records the built package's public types in api/. With --check it fails if they have changed.
import { mkdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';

const silent = { default: { logLevel: 'none' } };
mkdirSync('api', { recursive: true });

for (const entry of ['index', 'trace', 'testing', 'aggregators', 'more', 'files']) {
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: resolve('package.json'),
    configObject: {
      projectFolder: resolve('.'),
      mainEntryPointFilePath: `dist/${entry}.d.mts`,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          compilerOptions: { module: 'nodenext', types: [], strict: true },
          files: [`dist/${entry}.d.mts`],
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: entry,
        reportFolder: 'api',
        reportTempFolder: '.cache/api',
        // The types that another entry point only refers to are in the main report.
        includeForgottenExports: entry === 'index',
      },
      messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
    },
  });
  const { succeeded } = Extractor.invoke(config, {
    localBuild: !process.argv.includes('--check'),
    printApiReportDiff: true,
    messageCallback: (message) => (message.handled ||= message.logLevel === 'info'),
  });
  if (!succeeded) throw new Error(`api/${entry}.api.md is stale. If the change is meant, run: npm run docs`);
}
