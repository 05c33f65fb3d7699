"""Dictionary files: a module reads each kind, `importing` stores what they give, and `exporting` writes it back."""
