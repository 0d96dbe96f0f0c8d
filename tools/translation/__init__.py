"""Makes the translated pages from the English ones and from the catalogues in translations/.

A catalogue pairs each English paragraph with its translation. The English text is the key, so a
paragraph that changes has no translation any more, and ./course sync --check names it.
"""
