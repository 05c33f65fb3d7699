"""The dictionary sources: their schema, their lint, and the clauses that they compile to."""
