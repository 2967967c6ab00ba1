"""The command line, and the interactive tools that it starts."""
