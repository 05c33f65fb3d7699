"""The reading page, the drawing of trees, and the server."""
