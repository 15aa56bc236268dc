export async function toYaml(contract: object): Promise<string> {
  const { stringify } = await import('yaml');
  // Under YAML 1.1, which many tools still read, a bare `on` or `off` would be a boolean.
  const text = stringify(contract, {
    aliasDuplicateObjects: false,
    lineWidth: 100,
    compat: 'yaml-1.1',
  });
  return `# Generated from the schemas by \`npm run contracts\`.\n${text}`;
}
