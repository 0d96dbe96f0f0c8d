"""The modules behind ./course."""
