"""What the ratings of gussets, members and beams share: quantities, steel in tension and compression, loads."""
