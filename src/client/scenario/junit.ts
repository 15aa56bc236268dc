import { printable } from '../lines.js';
import type { Report, StepReport } from './run.js';

/** A suite for each file, and a case for each step. */
export function junitReport(reports: Report[]): string {
  const suites = element('testsuites', totalsOf(reports), reports.flatMap(suiteOf));
  return ['<?xml version="1.0" encoding="UTF-8"?>', ...suites, ''].join('\n');
}

function suiteOf(report: Report): string[] {
  const { file, name, steps, error } = report;
  const cases = steps.flatMap((step, index) => caseOf(report, step, index));
  if (error) {
    const cause = element('error', { message: error });
    cases.push(...element('testcase', { name, classname: name, file }, cause));
  }
  return element('testsuite', { name, file, ...totalsOf([report]) }, cases);
}

function caseOf({ file, name }: Report, step: StepReport, index: number): string[] {
  const { title, line, seconds, failure } = step;
  const outcome = seconds === undefined ? element('skipped', {}) : [];
  if (failure) {
    const text = [`${file}:${line}`, ...failure].map(escapeXml).join('\n');
    outcome.push(`<failure message="${escapeXml(failure[0])}">${text}</failure>`);
  }
  // Numbered, because tools merge cases that have the same name.
  const attributes = { name: `${index + 1}. ${title}`, classname: name, file, line };
  return element('testcase', { ...attributes, time: (seconds ?? 0).toFixed(3) }, outcome);
}

function totalsOf(reports: Report[]) {
  const steps = reports.flatMap((report) => report.steps);
  const errors = reports.filter(({ error }) => error).length;
  return {
    tests: steps.length + errors,
    failures: steps.filter(({ failure }) => failure).length,
    errors,
    skipped: steps.filter(({ seconds }) => seconds === undefined).length,
    time: steps.reduce((sum, { seconds = 0 }) => sum + seconds, 0).toFixed(3),
  };
}

function element(name: string, attributes: object, children: string[] = []): string[] {
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${escapeXml(value)}"`);
  const start = `<${name}${pairs.join('')}`;
  return children.length === 0
    ? [`${start}/>`]
    : [`${start}>`, ...children.map((child) => `  ${child}`), `</${name}>`];
}

function escapeXml(value: unknown): string {
  return printable(String(value)).replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}
