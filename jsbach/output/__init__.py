"""The writers. Each is a pure function of a `Score` or a `Performance`, and knows no reader."""
