"""Fills the book with listings, outputs and figures. docs/contributing.md describes the markers."""
