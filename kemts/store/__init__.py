"""DProlog: relations of ground clauses on disk, in ranked layers. See docs/store.md."""
