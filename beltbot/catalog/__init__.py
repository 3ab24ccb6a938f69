"""Standard belts and chains: the tables in `data/`, with their sources, and their markings."""
