"""The static site. `tools/build_site.py` is its command."""
