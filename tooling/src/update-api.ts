import { createReports, reportFolder, writeReports } from './api-reports';
import { readEntryPoints } from './workspace';

const reports = await createReports(readEntryPoints());
writeReports(reports, reportFolder);
console.log(`Wrote ${reports.size} reports to ${reportFolder}`);
