"""Builds the site: a Doxygen reference for each stage, and the Markdown pages in the same frame.

The pages are written for a repository browser. Doxygen's Markdown reads them differently (other
anchors, no <details>, and every @, # and backslash a command), so markdown-it-py converts them.
"""
