"""A reply as structure, the formats of its numbers, and its rendering at the edge."""
