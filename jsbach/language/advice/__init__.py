"""Mistakes that people make in programs, and their cures. review.py is the way in."""
