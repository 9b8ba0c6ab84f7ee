- id: xsdpress-check
  name: xsdpress check
  description: Fails when generated files, translations or pages no longer match the schema.
  entry: xsdpress check
  language: python
  pass_filenames: false
  always_run: true
