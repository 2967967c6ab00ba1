"""ANTLR's output. Do not edit: change grammar/ and run `make grammar`."""
