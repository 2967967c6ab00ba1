"""From a `Score` to files and sound. Only this package starts processes or writes files."""
