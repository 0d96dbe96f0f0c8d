"""Runs the book's programs and Debug exercises on real Qt."""
