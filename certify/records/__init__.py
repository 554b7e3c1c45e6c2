"""What a record of a query is, and what is done with any query: reading, solving and judging."""
