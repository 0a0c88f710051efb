# The commonest spelling is that of the whole tree, so the hooks read all of it and not only the staged files.
- id: kuzure-variants
  name: kuzure variants
  description: Fails if a Japanese word is spelled in more than one way. Needs kuzure on the PATH.
  entry: kuzure variants find --check
  args: [.]
  language: system
  pass_filenames: false
  files: '\.(md|markdown|mdx|html?|rst|adoc|asciidoc|re|txt|ya?ml)$'
- id: kuzure-unify
  name: kuzure unify
  description: Rewrites the variant spellings that are certain. Needs kuzure on the PATH.
  entry: kuzure variants unify --in-place
  args: [.]
  language: system
  pass_filenames: false
  files: '\.(md|markdown|mdx|html?|rst|adoc|asciidoc|re|txt|ya?ml)$'
