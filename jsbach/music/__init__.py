"""The model that every reader makes and every writer takes: a `Score` as written, a `Performance` as heard."""
