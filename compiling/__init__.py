"""From the package's source to the one file that Cython compiles. docs/architecture.md says why."""
