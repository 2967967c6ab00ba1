"""The command that reads files and renders them: its arguments, its messages and its progress."""
