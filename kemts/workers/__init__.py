"""Translating paragraphs in other processes, on this machine or a cluster. `dispatch.py` is the way in."""
