"""The German and French of rule files, which a product line brings as data. docs/languages.md explains it."""
