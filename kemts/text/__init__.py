"""From bytes to sentences."""
